//! Shows on small crates that each kind of fault is found, and that sound layouts pass.

use crate::circles::{self, Circle};
use crate::layout;
use crate::sources::SourceFile;

/// Each line is a file: its path, a colon, and its text.
fn circles_of(listing: &str) -> Vec<Circle> {
    let mut files = Vec::new();
    for line in listing.lines() {
        let (path, text) = line.trim().split_once(':').unwrap();
        files.push(SourceFile::new(path, text));
    }
    circles::find(&files)
}

fn routes(listing: &str) -> Vec<String> {
    let circles = circles_of(listing);
    let routes = circles.iter().map(|circle| circle.parts.join(" -> "));
    routes.collect()
}

/// A crate in which `a` imports `b`, and `b` has the given code.
fn with_code_in_b(code: &str) -> String {
    format!(
        "lib.rs: mod a; mod b; pub use a::{{A, make as build}}; pub use a::*;
         a.rs: use crate::b::B; pub enum A {{ One }} pub fn make() {{}} macro_rules! m {{}}
         b.rs: pub struct B; {code}"
    )
}

#[test]
fn every_way_to_name_an_item_is_an_import() {
    let cases = [
        "use crate::a::A;",
        "use crate::{a::{A as Other}};",
        "use crate::a::{self}; fn f() { a::make() }",
        "use crate::a as other; fn f() { other::make() }",
        "use crate::a::*; fn f() { make() }",
        "use crate::a::*; fn f() { let make = make(); }",
        "use crate::a::A::*;",
        "use super::*; fn f(_: A) {}",
        "use crate::A;",
        "use crate::build;",
        "use crate::make;",
        "pub use crate::a::A; fn f(_: A) {}",
        "fn f() { use crate::a::make; }",
        "fn f() { crate::a::A::One; }",
        "fn f(_: Vec<super::a::A>) {}",
        "fn f() { println!(\"{:?}\", [crate::a::make()]) }",
        "fn f() { m!() }",
        "macro_rules! n { () => { $crate::a::make() } }",
        "impl crate::A {}",
        "mod inner { use super::super::a::A; }",
        "use crate::a::MadeByMacro;",
    ];
    for code in cases {
        assert_eq!(routes(&with_code_in_b(code)), ["a -> b -> a"], "{code}");
    }
}

#[test]
fn what_only_looks_like_an_import_is_none() {
    let cases = [
        "",
        "pub use crate::a::A;",
        "use other_crate::a::A;",
        "use super::*; struct A; fn f(_: A) {}",
        "use super::*; fn f(make: u8) -> u8 { make }",
        "use super::*; fn f(b: B) { dbg!(b.make(), B { make: 1 }); }",
        "/** See [`crate::a::A`]. */ const TEXT: &str = \"crate::a::A\";",
    ];
    for code in cases {
        assert_eq!(routes(&with_code_in_b(code)), [""; 0], "{code}");
    }
}

#[test]
fn parents_and_folders_are_judged() {
    let cases: [(&str, &[&str]); 7] = [
        (
            "lib.rs: mod a; struct Root; fn f() { a::g() }
             a.rs: use crate::Root; pub fn g() {}",
            &["a -> crate -> a"],
        ),
        (
            "lib.rs: mod a; pub use a::g; struct Root;
             a.rs: use crate::Root; pub fn g() {}",
            &[],
        ),
        (
            "main.rs: mod a;
             a/mod.rs: mod x; use x::X; struct Parent;
             a/x.rs: use super::Parent; pub struct X;",
            &["a -> a::x -> a"],
        ),
        (
            "lib.rs: mod a; mod b;
             a/mod.rs: pub mod x; pub mod y;
             a/x.rs: use crate::b::B;
             a/y.rs: pub struct Y;
             b.rs: use crate::a::y::Y; pub struct B;",
            &["a -> b -> a"],
        ),
        (
            "lib.rs: mod a; mod b;
             a/mod.rs: pub mod x; pub mod y;
             a/x.rs: use crate::b::B; use super::y::Y;
             a/y.rs: use crate::b::B; pub struct Y;
             b.rs: pub struct B;",
            &[],
        ),
        (
            "lib.rs: mod a; mod b; mod c;
             a.rs: use crate::b::B; pub struct A;
             b.rs: use crate::c::C; pub struct B;
             c.rs: use crate::a::A; pub struct C;",
            &["a -> b -> c -> a"],
        ),
        (
            "lib.rs: mod load; mod b; pub use load::load;
             load.rs: use crate::b::B; pub fn load() {}
             b.rs: pub struct B; fn f() { crate::load() }",
            &["b -> load -> b"],
        ),
    ];
    for (listing, expected) in cases {
        assert_eq!(routes(listing), expected, "{listing}");
    }
}

#[test]
fn a_circle_names_the_files_and_items_that_make_it() {
    let circles = circles_of(&with_code_in_b("use crate::build;"));
    assert_eq!(
        circles[0].to_string(),
        "a -> b -> a\n    a.rs names B from b.rs\n    b.rs names make from a.rs\n"
    );
}

#[test]
fn windows_paths_and_line_ends_make_no_difference() {
    let files = [
        SourceFile::new(r"app\src\main.rs", "mod a;\r\nmod b;\r\n"),
        SourceFile::new(r"app\src\a\mod.rs", "use crate::b::B;\r\npub struct A;\r\n"),
        SourceFile::new(
            r"app\src\b.rs",
            "//! B.\r\nuse crate::a::A;\r\npub struct B;\r\n",
        ),
    ];
    let expected = [
        "app/src/a/mod.rs names B from app/src/b.rs",
        "app/src/b.rs names A from app/src/a/mod.rs",
    ];
    assert_eq!(circles::find(&files)[0].imports, expected);
}

#[test]
fn crates_are_judged_apart() {
    let listing = "one/lib.rs: mod a; mod b;
                   one/a.rs: use crate::b::B; pub struct A;
                   one/b.rs: pub struct B;
                   two/lib.rs: mod a; mod b;
                   two/a.rs: pub struct A;
                   two/b.rs: use crate::a::A; pub struct B;";
    assert_eq!(routes(listing), [""; 0]);
}

#[test]
fn width_counts_characters_without_the_line_end() {
    let full_line = "é".repeat(layout::MAX_COLUMNS);
    let file = SourceFile::new("a.rs", &format!("{full_line}\r\n{full_line}!\r\n"));
    assert_eq!(layout::wide_lines(&file), ["a.rs:2"]);
}

#[test]
fn only_a_first_line_with_words_says_the_job() {
    let says_its_job = |text| layout::says_its_job(&SourceFile::new("a.rs", text));
    assert!(says_its_job("//! Reads files.\r\n"));
    for text in [
        "",
        "//! \r\n",
        "// Reads files.",
        "use a;\n//! Reads files.",
    ] {
        assert!(!says_its_job(text), "{text}");
    }
}
