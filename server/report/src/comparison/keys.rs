//! Holds the keys of one model at a time, as those of many would fill the memory.

use std::io;
use std::sync::Arc;

use crate::extract::Extract;
use crate::identity::Elements;
use crate::input::FileResults;

#[derive(Default)]
pub(super) struct KeysInTurn<'a> {
    latest: Option<(&'a Arc<Extract>, Elements)>,
}

impl<'a> KeysInTurn<'a> {
    /// Calls `work` with the index of a file, the index of one of its models, and that model's
    /// keys. Gives the results for each file, in the order of its models.
    pub fn for_each_model<T>(
        &mut self,
        files: &[&'a FileResults],
        work: impl Fn(usize, usize, &Elements) -> io::Result<T>,
    ) -> io::Result<Vec<Vec<T>>> {
        let mut checks = Vec::new();
        for (file, results) in files.iter().enumerate() {
            let models = results.models.iter().enumerate();
            checks.extend(models.map(|(model, checked)| (&checked.model, file, model)));
        }
        // Many files can share a model, whose keys are then made only once.
        checks.sort_by_key(|(extract, ..)| Arc::as_ptr(extract));

        let mut done = Vec::new();
        for (extract, file, model) in checks {
            done.push((file, model, work(file, model, self.of(extract)?)?));
        }
        done.sort_by_key(|&(file, model, _)| (file, model));
        let mut by_file = Vec::from_iter(files.iter().map(|_| Vec::new()));
        for (file, _, result) in done {
            by_file[file].push(result);
        }
        Ok(by_file)
    }

    fn of(&mut self, extract: &'a Arc<Extract>) -> io::Result<&Elements> {
        let is_same = |(latest, _): &(&Arc<Extract>, _)| Arc::ptr_eq(latest, extract);
        let latest = match self.latest.take().filter(is_same) {
            Some(latest) => latest,
            None => (extract, extract.details.keys()?),
        };
        Ok(&self.latest.insert(latest).1)
    }
}
