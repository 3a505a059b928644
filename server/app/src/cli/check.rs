use std::collections::HashMap;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ids_lint::{Diagnostic, Selection, Severity};
use ids_model::Model;
use ids_report::{FileReport, Format, ModelReport, Verdict};
use rayon::prelude::*;

use super::{Exit, about, fix, ids_files, output, progress, unable};
use crate::links::{self, Link};
use crate::project::Project;

#[derive(clap::Args)]
pub struct Arguments {
    /// IDS files, or folders to search
    #[arg(default_value = ".", value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Check this model instead of the linked ones (repeatable)
    #[arg(long = "model", value_name = "FILE")]
    models: Vec<PathBuf>,
    /// Audit only
    #[arg(long, conflicts_with = "models")]
    no_model: bool,
    #[arg(long, default_value = "text", value_parser = PossibleValuesParser::new(Format::NAMES).try_map(|name| Format::named(&name).ok_or("no such format")))]
    format: Format,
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
    let is_on_terminal = arguments.output.is_none() && std::io::stdout().is_terminal();
    if arguments.format == Format::Bcf && is_on_terminal {
        return Err("a BCF report is a zip file; name it with --output".into());
    }
    let (mut exit, mut projects, mut audited) = (Exit::Clean, HashMap::new(), Vec::new());
    for path in ids_files(&arguments.paths)? {
        let project =
            projects.entry(Project::locate(&path)).or_insert_with_key(|settings| Project::load(settings.as_deref()));
        project.fault.clone().map_or(Ok(()), Err)?;
        match audit(&path, project, arguments) {
            Ok(each) => audited.push(each),
            Err(message) => exit = unable(&message),
        }
    }
    let (mut reports, links): (Vec<_>, Vec<_>) = audited.into_iter().unzip();
    refuse_overwriting(arguments.output.as_deref(), &reports, &links)?;

    // What the job could not do goes to standard error, unless the report already puts it on the screen.
    let is_shown = is_on_terminal && arguments.format == Format::Text;
    let mut give_up = |message: &str| exit = if is_shown { Exit::Unable } else { unable(message) };
    let mut models = HashMap::new();
    for (index, link) in links.iter().enumerate().flat_map(|(index, links)| links.iter().map(move |link| (index, link)))
    {
        match models.entry(&link.target).or_insert_with(|| load(link, &reports, &links)).clone() {
            Ok(model) => check(&mut reports[index], link, model),
            Err(why) => {
                let finding = Arc::new(link.unreadable(&why));
                give_up(&finding.message);
                reports[index].diagnostics.push(Diagnostic { finding, offset: 0, severity: Severity::Error });
            }
        }
    }
    for report in reports.iter().filter(|report| report.analysis.exceeds_limit()) {
        let limit =
            report.diagnostics.iter().find(|each| each.finding.rule == &ids_lint::rules::file::limit_exceeded::RULE);
        give_up(&format!("{}: {}", report.path, limit.map_or("a limit is passed", Diagnostic::message)));
    }

    let is_coloured =
        arguments.output.is_none() && anstream::AutoStream::choice(&std::io::stdout()) != anstream::ColorChoice::Never;
    if !reports.is_empty() || arguments.format != Format::Text {
        output(arguments.output.as_deref(), |out| arguments.format.write(&reports, is_coloured, out))?;
    }
    let fails = reports.iter().any(|report| report.fails(arguments.deny_warnings));
    // The process ends now, which frees a large model faster than dropping it would.
    std::mem::forget((reports, models));
    Ok(exit.max(if fails { Exit::Faults } else { Exit::Clean }))
}

fn audit(path: &Path, project: &Project, arguments: &Arguments) -> Result<(FileReport, Vec<Link>), String> {
    let selection = if arguments.unsafe_fixes { Selection::SafeAndUnsafe } else { Selection::Safe };
    let analysis = fix::read_and_fix(path, project, arguments.fix.then_some(selection))?;
    let links = match arguments.no_model {
        true => Vec::new(),
        false => links::resolve(&arguments.models, &analysis, Some(path), || links::of_project(project, path)),
    };
    let (diagnostics, levels) = (analysis.diagnostics(&project.levels), project.levels.clone());
    Ok((
        FileReport {
            path: path.to_string_lossy().into(),
            analysis: analysis.into(),
            levels,
            diagnostics,
            models: Vec::new(),
        },
        links,
    ))
}

fn refuse_overwriting(output: Option<&Path>, reports: &[FileReport], links: &[Vec<Link>]) -> Result<(), String> {
    let Some(output) = output.and_then(|path| dunce::canonicalize(path).ok()) else { return Ok(()) };
    let mut inputs = reports
        .iter()
        .map(|report| Path::new(&report.path))
        .chain(links.iter().flatten().filter_map(|link| link.target.as_deref().ok()));
    match inputs.find(|input| dunce::canonicalize(input).is_ok_and(|input| input == output)) {
        Some(input) => Err(about(input, "--output would overwrite this file, which is being checked")),
        None => Ok(()),
    }
}

/// Loads a model once, with the geometry that any of its users asks about.
fn load(link: &Link, reports: &[FileReport], links: &[Vec<Link>]) -> Result<Arc<Model>, String> {
    let geometry = |version| {
        let users = reports.iter().zip(links).filter(|(_, its)| its.iter().any(|each| each.target == link.target));
        links::geometry_needed(
            users.flat_map(|(report, _)| report.analysis.specifications()).map(|(_, each)| each),
            version,
        )
    };
    progress::load(link.target.as_ref().map_err(|why| why.to_string())?, &geometry).map(Arc::new)
}

fn check(report: &mut FileReport, link: &Link, model: Arc<Model>) {
    let specifications: Vec<_> = report.analysis.specifications().map(|(_, audited)| audited).collect();
    let verdicts = specifications
        .par_iter()
        .map(|audited| Arc::new(Verdict::of(audited, report.analysis.dialect(), &model)))
        .collect();
    report.models.push(ModelReport { path: link.label.clone(), link: link.span, model, verdicts });
}
