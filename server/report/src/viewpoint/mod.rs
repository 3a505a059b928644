//! The viewpoint of a BCF topic: its selection, its colouring, a camera and a picture.
//!
//! `scene` finds where the elements lie, `camera` aims at them, and `picture` draws them.

mod bounds;
mod camera;
mod canvas;
mod picture;
mod scale_bar;
mod scene;
mod sheet;
mod visualization;

pub(crate) use visualization::{Viewpoint, Viewpoints};
