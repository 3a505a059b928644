//! The `check` command: audits IDS files, checks their models, and writes the report.

use std::collections::HashMap;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ids_lint::{Diagnostic, Selection, Severity};
use ids_model::{CodePage, Model};
use ids_report::{FileReport, Format, ModelReport, Report, Stop, Verdict};
use rayon::prelude::*;

use super::paths::{Inputs, is_model};
use super::{Exit, about, fix, output, progress, say, summary};
use crate::files;
use crate::links::{self, Link};
use crate::project::Project;

#[derive(clap::Args)]
pub struct Arguments {
    /// IDS files, models, folders to search for IDS files, or patterns with * and ?
    #[arg(default_value = ".", value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Check this model, or those in this folder, instead of the linked ones (repeatable)
    #[arg(long = "model", value_name = "FILE|FOLDER")]
    models: Vec<PathBuf>,
    /// Audit only
    #[arg(long, conflicts_with = "models")]
    no_model: bool,
    /// The format of the report [default: text]
    #[arg(long, value_parser = PossibleValuesParser::new(Format::NAMES).try_map(|name| Format::named(&name).ok_or("no such format")))]
    format: Option<Format>,
    /// Write the report to this file
    #[arg(long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Apply the safe fixes in place
    #[arg(long)]
    fix: bool,
    /// With --fix, also apply the fixes that may change a verdict
    #[arg(long, requires = "fix")]
    unsafe_fixes: bool,
    /// Exit with 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
}

pub(super) fn run(arguments: &Arguments) -> Result<Exit, String> {
    let (format, target) = (
        arguments.format.unwrap_or(Format::Text),
        arguments.output.as_deref(),
    );
    let is_on_terminal = target.is_none() && std::io::stdout().is_terminal();
    if format == Format::Bcf && is_on_terminal {
        return Err("a BCF report is a zip file; name it with --output".into());
    }
    let mut inputs = Inputs::find(&arguments.paths, &arguments.models);
    if arguments.no_model {
        let named = inputs.models.replace(Vec::new()).unwrap_or_default();
        inputs.stops.extend(
            named
                .iter()
                .map(|model| Stop::new(model, "this is a model, but --no-model is given")),
        );
    }
    let (mut reports, links, code_pages) = audit_all(&mut inputs, arguments);
    if let Some(target) = target {
        refuse_overwriting(target, &inputs, &links)?;
    }
    let unreadable_models = check_all(&mut reports, &links, &code_pages);
    let report = Report::new(&reports, &inputs.stops, arguments.deny_warnings);

    // What the job could not do goes to standard error, unless the report already puts it on the screen.
    let stops = inputs.stops.iter().map(Stop::to_string).collect();
    let left_undone = [stops, unreadable_models, report.limits_passed()].concat();
    if !(is_on_terminal && format == Format::Text) {
        left_undone
            .iter()
            .for_each(|message| say(&format!("error: {message}")));
    }
    let is_coloured = target.is_none()
        && anstream::AutoStream::choice(&std::io::stdout()) != anstream::ColorChoice::Never;
    output(target, |out| format.write_report(&report, is_coloured, out))?;
    summary::lines(&report, arguments.format, target)
        .iter()
        .for_each(|line| say(line));

    let exit = match (left_undone.is_empty(), report.fails()) {
        (false, _) => Exit::Unable,
        (true, true) => Exit::Faults,
        (true, false) => Exit::Clean,
    };
    // The process ends now, which frees a large model faster than dropping it would.
    std::mem::forget(reports);
    Ok(exit)
}

/// Each IDS that can be read, with its links and the code page of its models. The others join the stops.
fn audit_all(
    inputs: &mut Inputs,
    arguments: &Arguments,
) -> (Vec<FileReport>, Vec<Vec<Link>>, Vec<Option<CodePage>>) {
    let (mut projects, mut audited) = (HashMap::new(), Vec::new());
    for path in &inputs.ids_files {
        let project = projects
            .entry(Project::locate(path))
            .or_insert_with_key(|settings| Project::load(settings.as_deref()));
        if let Some(fault) = &project.fault {
            inputs
                .stops
                .push(Stop::new(path, format!("its settings are faulty: {fault}")));
            continue;
        }
        match audit(path, project, inputs.models.as_deref(), arguments) {
            Ok((report, links)) => audited.push((report, links, project.code_page)),
            Err(message) => {
                let reason = message.strip_prefix(&about(path, "")).unwrap_or(&message);
                inputs.stops.push(Stop::new(path, reason));
            }
        }
    }
    audited.into_iter().collect()
}

/// `models` stand in for the linked ones.
fn audit(
    path: &Path,
    project: &Project,
    models: Option<&[PathBuf]>,
    arguments: &Arguments,
) -> Result<(FileReport, Vec<Link>), String> {
    let selection = if arguments.unsafe_fixes {
        Selection::SafeAndUnsafe
    } else {
        Selection::Safe
    };
    let analysis = fix::read_and_fix(path, project, arguments.fix.then_some(selection))?;
    let links = match models {
        Some([]) => Vec::new(),
        _ => links::resolve(models.unwrap_or_default(), &analysis, Some(path), || {
            links::of_project(project, path)
        }),
    };
    let report = FileReport {
        path: path.to_string_lossy().into(),
        diagnostics: analysis.diagnostics(&project.levels),
        analysis: analysis.into(),
        levels: project.levels.clone(),
        models: Vec::new(),
    };
    Ok((report, links))
}

fn refuse_overwriting(target: &Path, inputs: &Inputs, links: &[Vec<Link>]) -> Result<(), String> {
    if !target.is_file() {
        return Ok(());
    }
    let mut used = inputs.ids_files.clone();
    used.extend(
        inputs
            .ids_files
            .iter()
            .filter_map(|path| Project::locate(path)),
    );
    used.extend(inputs.models.iter().flatten().cloned());
    used.extend(
        links
            .iter()
            .flatten()
            .filter_map(|link| link.target.clone().ok()),
    );
    let real_target = files::real(target);
    if let Some(input) = used.iter().find(|input| files::real(input) == real_target) {
        return Err(about(
            input,
            "--output would overwrite this file, which the check reads",
        ));
    }
    // The models of an IDS that could not be read are not known, so every model is spared.
    if is_model(target) || files::is_ids(target) {
        return Err(about(
            target,
            "--output would overwrite this file, which is an IDS or a model",
        ));
    }
    Ok(())
}

/// Checks each IDS against its models. Returns a message for each model that cannot be read.
fn check_all(
    reports: &mut [FileReport],
    links: &[Vec<Link>],
    code_pages: &[Option<CodePage>],
) -> Vec<String> {
    let (mut models, mut unreadable) = (HashMap::new(), Vec::new());
    for (index, links_of_file) in links.iter().enumerate() {
        for link in links_of_file {
            let code_page = code_pages[index];
            match models
                .entry((&link.target, code_page))
                .or_insert_with(|| load(link, code_page, reports, links))
                .clone()
            {
                Ok(model) => check(&mut reports[index], link, model),
                Err(why) => {
                    let finding = Arc::new(link.unreadable(&why));
                    if !unreadable.contains(&finding.message) {
                        unreadable.push(finding.message.clone());
                    }
                    reports[index].diagnostics.push(Diagnostic {
                        finding,
                        offset: 0,
                        severity: Severity::Error,
                    });
                }
            }
        }
    }
    unreadable
}

/// Loads a model once, with the geometry that any of its users asks about.
fn load(
    link: &Link,
    code_page: Option<CodePage>,
    reports: &[FileReport],
    links: &[Vec<Link>],
) -> Result<Arc<Model>, String> {
    let geometry = |version| {
        let users = reports
            .iter()
            .zip(links)
            .filter(|(_, its)| its.iter().any(|each| each.target == link.target));
        links::geometry_needed(
            users
                .flat_map(|(report, _)| report.analysis.specifications())
                .map(|(_, each)| each),
            version,
        )
    };
    progress::load(
        link.target.as_ref().map_err(|why| why.to_string())?,
        code_page,
        &geometry,
    )
    .map(Arc::new)
}

fn check(report: &mut FileReport, link: &Link, model: Arc<Model>) {
    let specifications: Vec<_> = report
        .analysis
        .specifications()
        .map(|(_, audited)| audited)
        .collect();
    let verdicts = specifications
        .par_iter()
        .map(|audited| Arc::new(Verdict::of(audited, report.analysis.dialect(), &model)))
        .collect();
    report.models.push(ModelReport {
        path: link.label.clone(),
        link: link.span,
        model,
        verdicts,
    });
}
