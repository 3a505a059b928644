//! Finds the circles among a crate's imports.
//!
//! Each import is counted between the two parts of the lowest module that holds both its ends. A
//! part is a child with all below it, or the module's own code. So folders count as wholes.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fmt;

use crate::imports::{self, Import};
use crate::modules;
use crate::sources::{self, Crate, SourceFile};

/// For each part, the parts that it imports, with the imports in words.
type Graph = BTreeMap<String, BTreeMap<String, Vec<String>>>;

pub struct Circle {
    /// Each part imports the next, and the last is the first again.
    pub parts: Vec<String>,
    /// Such as `src/a.rs names Item from src/b.rs`.
    pub imports: Vec<String>,
}

impl fmt::Display for Circle {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        writeln!(formatter, "{}", self.parts.join(" -> "))?;
        for import in &self.imports {
            writeln!(formatter, "    {import}")?;
        }
        Ok(())
    }
}

/// The circles in all crates that these files make up.
pub fn find(files: &[SourceFile]) -> Vec<Circle> {
    sources::crates(files)
        .iter()
        .flat_map(find_in_crate)
        .collect()
}

/// The shortest circle through each part that lies on one.
fn find_in_crate(source: &Crate) -> Vec<Circle> {
    let modules = modules::read(source);
    let mut graphs: BTreeMap<Vec<String>, Graph> = BTreeMap::new();
    for Import { user, owner, item } in imports::find(&modules) {
        let pairs = user.iter().zip(&owner);
        let shared = pairs.take_while(|(left, right)| left == right).count();
        let part = |module: &[String]| shown(&module[..module.len().min(shared + 1)]);
        let graph = graphs.entry(user[..shared].to_vec()).or_default();
        let imported = graph.entry(part(&user)).or_default();
        let (user_file, owner_file) = (&modules[&user].file, &modules[&owner].file);
        let in_words = format!("{user_file} names {item} from {owner_file}");
        imported.entry(part(&owner)).or_default().push(in_words);
    }
    graphs.values().flat_map(circles_in).collect()
}

fn shown(module: &[String]) -> String {
    if module.is_empty() {
        return "crate".to_owned();
    }
    module.join("::")
}

fn circles_in(graph: &Graph) -> Vec<Circle> {
    let mut circles = Vec::new();
    let mut reported = BTreeSet::new();
    for start in graph.keys() {
        if reported.contains(start) {
            continue;
        }
        let Some(parts) = shortest_way_back(graph, start) else {
            continue;
        };
        let mut imports = Vec::new();
        for step in parts.windows(2) {
            imports.extend_from_slice(&graph[&step[0]][&step[1]]);
        }
        reported.extend(parts.clone());
        circles.push(Circle { parts, imports });
    }
    circles
}

fn shortest_way_back(graph: &Graph, start: &str) -> Option<Vec<String>> {
    let mut visited = BTreeSet::new();
    let mut ways = VecDeque::from([vec![start.to_owned()]]);
    while let Some(way) = ways.pop_front() {
        let Some(imported) = graph.get(way.last()?) else {
            continue;
        };
        for next in imported.keys() {
            let mut longer = way.clone();
            longer.push(next.clone());
            if next == start {
                return Some(longer);
            }
            if visited.insert(next) {
                ways.push_back(longer);
            }
        }
    }
    None
}
