//! The rules of both platforms, as tables that run on every machine.

use ids_paths::Platform::{Unix, Windows};
use ids_paths::{names_scheme, names_share};

#[test]
fn a_path_becomes_the_uri_that_editors_write_and_comes_back() {
    let rows = [
        (Windows, r"C:\a\b.ifc", "file:///C:/a/b.ifc"),
        (Windows, r"p:\b.ifc", "file:///p:/b.ifc"),
        (Windows, r"C:\", "file:///C:/"),
        (
            Windows,
            r"C:\a b\#1%20.ifc",
            "file:///C:/a%20b/%231%2520.ifc",
        ),
        (Windows, r"C:\Müller\墙", "file:///C:/M%C3%BCller/%E5%A2%99"),
        (Windows, r"\\nas\bim\a.ifc", "file://nas/bim/a.ifc"),
        (Windows, r"\\NAS\c$\a b", "file://NAS/c%24/a%20b"),
        (Windows, r"\\wsl$\Debian\a", "file://wsl%24/Debian/a"),
        (Windows, r"\\dav@SSL\root\a", "file://dav%40SSL/root/a"),
        (Windows, r"\\дом\bim\a", "file://%D0%B4%D0%BE%D0%BC/bim/a"),
        (Windows, r"\\localhost\bim\a", "file://localhost/bim/a"),
        (Unix, "/a b/#1%20?.ifc", "file:///a%20b/%231%2520%3F.ifc"),
        (Unix, r"/c:/a\b", "file:///c%3A/a%5Cb"),
    ];
    for (platform, path, uri) in rows {
        assert_eq!(platform.to_uri(path).as_deref(), Some(uri));
        assert_eq!(platform.from_uri(uri).as_deref(), Some(path));
    }
}

#[test]
fn other_spellings_of_a_path_give_the_same_uri() {
    let rows = [
        (Windows, r"\\?\C:\a.ifc", Some("file:///C:/a.ifc")),
        (Windows, r"\\?\UNC\nas\bim\a", Some("file://nas/bim/a")),
        (Windows, "//nas/bim/x/../a", Some("file://nas/bim/a")),
        (Windows, r"\\nas\bim\..\..\a", Some("file://nas/bim/a")),
        (Windows, r"C:\a/./b\\c", Some("file:///C:/a/b/c")),
        (Windows, r"..\a b\c.ids", Some("../a%20b/c.ids")),
        (Windows, r"\\.\pipe\a", None),
        (Windows, r"\\?\Volume{1}\a", None),
        (Unix, "/a/../b", Some("file:///a/../b")),
        (Unix, "./a:b.ids", Some("a%3Ab.ids")),
    ];
    for (platform, path, uri) in rows {
        assert_eq!(platform.to_uri(path).as_deref(), uri, "{path}");
    }
}

#[test]
fn other_spellings_of_a_uri_give_the_same_path() {
    let rows = [
        (Windows, "file:///c%3A/a%20b", Some(r"c:\a b")),
        (Windows, "FILE:/C:/a", Some(r"C:\a")),
        (Windows, "file://C:/a", Some(r"C:\a")),
        (Windows, "file:///C:%5Ca", Some(r"C:\a")),
        (Windows, "file://localhost/C:/a", Some(r"C:\a")),
        (Windows, "file:///C:/a#L3", Some(r"C:\a")),
        (Windows, "file:////nas/bim/a", Some(r"\\nas\bim\a")),
        (Windows, "file://///nas/bim/a", Some(r"\\nas\bim\a")),
        (Windows, "file://nas/bim", Some(r"\\nas\bim\")),
        (Windows, "file://dav@ssl/root/a", Some(r"\\dav@ssl\root\a")),
        (Windows, "file:///a/b", None),
        (Windows, "untitled:Untitled-1", None),
        (Windows, "git:/c%3A/a.ids?x", None),
        (Unix, "file://localhost/a", Some("/a")),
        (Unix, "file:/a", Some("/a")),
        (Unix, "file://nas/bim/a", None),
    ];
    for (platform, uri, path) in rows {
        assert_eq!(platform.from_uri(uri).as_deref(), path, "{uri}");
    }
}

#[test]
fn a_written_path_takes_the_form_of_the_platform() {
    let rows = [
        (Windows, "models/a.ifc", r"models\a.ifc"),
        (Windows, "./x/../../a.ifc", r"..\a.ifc"),
        (Windows, "P:/bim/a.ifc", r"P:\bim\a.ifc"),
        (Windows, "//nas/bim/*.ifc", r"\\nas\bim\*.ifc"),
        (Windows, r"\\?\P:\a.ifc", r"P:\a.ifc"),
        (Windows, "//?/unc/nas/bim/a.ifc", r"\\nas\bim\a.ifc"),
        (Unix, r"..\models\a.ifc", "../models/a.ifc"),
    ];
    for (platform, written, path) in rows {
        assert_eq!(platform.from_written(written), path);
    }
}

#[test]
fn reports_get_forward_slashes() {
    let rows = [
        (Windows, r"requirements\a.ids", "requirements/a.ids"),
        (Windows, r".\a.ids", "a.ids"),
        (Windows, r"\\?\UNC\nas\bim\a.ids", "//nas/bim/a.ids"),
        (Unix, r"a\b.ids", r"a\b.ids"),
    ];
    for (platform, path, written) in rows {
        assert_eq!(platform.with_slashes(path), written);
    }
}

#[test]
fn there_is_a_way_only_within_one_drive_or_share() {
    let rows = [
        (Windows, r"C:\p\ids", r"C:\p\m\a.ifc", Some("../m/a.ifc")),
        (Windows, r"c:\Bürö", r"C:\BÜRÖ\A.ifc", Some("A.ifc")),
        (Windows, r"\\?\C:\p", r"C:\p\a.ifc", Some("a.ifc")),
        (Windows, r"\\NAS\bim", r"\\?\UNC\nas\BIM\a", Some("a")),
        (Windows, r"C:\p", r"P:\p\a.ifc", None),
        (Windows, r"C:\p", r"\\nas\bim\a.ifc", None),
        (Windows, r"\\nas\ids", r"\\nas\bim\a.ifc", None),
        (Windows, r"\\nas\bim", r"\\other\bim\a.ifc", None),
        (Unix, "/p/ids", "/p/IDS/a.ifc", Some("../IDS/a.ifc")),
        (Unix, "/p", "a.ifc", None),
    ];
    for (platform, folder, path, way) in rows {
        assert_eq!(platform.relative(folder, path).as_deref(), way, "{path}");
        let below = way.filter(|way| !way.starts_with(".."));
        assert_eq!(platform.below(folder, path).as_deref(), below, "{path}");
    }
    assert_eq!(Windows.below(r"C:\p", r"C:\p2\a.ifc"), None);
}

#[test]
fn a_path_over_260_characters_follows_the_same_rules() {
    let deep = ["a-long-name"; 30];
    let (with_backslashes, with_slashes) = (deep.join("\\"), deep.join("/"));
    let rows = [
        (r"\\?\C:\", r"C:\", "file:///C:/"),
        (r"\\?\UNC\nas\bim\", r"\\nas\bim\", "file://nas/bim/"),
    ];
    for (resolved_root, root, uri_root) in rows {
        let resolved = format!("{resolved_root}{with_backslashes}");
        let plain = format!("{root}{with_backslashes}");
        let uri = format!("{uri_root}{with_slashes}");
        assert_eq!(Windows.from_written(&resolved), plain);
        assert_eq!(Windows.to_uri(&resolved).as_ref(), Some(&uri));
        assert_eq!(Windows.from_uri(&uri), Some(plain));
        assert_eq!(Windows.below(root, &resolved).as_ref(), Some(&with_slashes));
    }
}

#[test]
fn shares_devices_and_urls_are_told_from_local_paths() {
    let rows = [
        (r"\\nas\bim\a.ifc", true, false),
        ("//nas/bim/a.ifc", true, false),
        (r"/\nas\bim\a.ifc", true, false),
        (r"\\?\UNC\nas\bim\a.ifc", true, false),
        (r"\??\UNC\nas\bim\a.ifc", true, false),
        ("/./a/../??/UNC/nas/bim/a.ifc", true, false),
        (r"\\.\pipe\a", true, false),
        ("file://nas/bim/a.ifc", false, true),
        (r"P:\bim\a.ifc", false, false),
        (r"models\12:30.ifc", false, false),
        ("/models/a.ifc", false, false),
    ];
    for (written, is_share, is_url) in rows {
        assert_eq!(names_share(written), is_share, "{written}");
        assert_eq!(names_scheme(written), is_url, "{written}");
    }
}

#[cfg(unix)]
#[test]
fn a_name_on_unix_need_not_be_unicode() {
    let path = ids_paths::from_uri("file:///B%FCro/a.ids").unwrap();
    assert_eq!(path.as_os_str().as_encoded_bytes(), b"/B\xFCro/a.ids");
}
