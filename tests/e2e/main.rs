//! End to end: the real binary, on the command line and over the protocol.

mod bcf;
mod bcf_views;
mod both_doors;
mod cli;
mod clients;
mod completion;
mod deliveries;
mod dictionaries;
mod drafting;
mod excel;
mod features;
mod features_with_models;
#[cfg(target_os = "linux")]
mod interrupts;
mod limits;
mod long_reports;
mod models;
mod paths;
mod preview;
#[cfg(target_os = "linux")]
mod progress;
mod reading;
mod reading_live;
mod repairs;
mod reports;
mod sarif;
mod scene;
mod server;
mod spreadsheets;
mod summary;
mod support;
mod unchecked;
mod unclean_runs;
mod waivers;
mod waiving;
mod warnings;
#[cfg(windows)]
mod windows;
