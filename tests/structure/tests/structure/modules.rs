//! Reads what each module of a crate defines, what it brings into scope, and which paths it names.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{Item, UseTree, Visibility};

use crate::sources::Crate;

/// The names between the `::` of a path. A module's own path starts below the crate's root.
pub type Segments = Vec<String>;

pub type Modules = BTreeMap<Segments, Module>;

#[derive(Default)]
pub struct Module {
    /// The path of the file that holds it.
    pub file: String,
    /// The names of its items, other than modules.
    pub defined: BTreeSet<String>,
    /// The names of its `macro_rules!`, which other modules can call without a `use`.
    pub macros: BTreeSet<String>,
    /// Each name that a `use` brings into scope, with the path behind it.
    pub aliases: Vec<(String, Segments)>,
    /// The paths before a `::*`.
    pub globs: Vec<Segments>,
    /// The paths in its code and in its private `use` lines.
    pub named: BTreeSet<Segments>,
    /// The macros that it calls by a bare name.
    pub called_macros: BTreeSet<String>,
}

/// The tree follows the files' paths, so it also holds the modules that a macro declares.
pub fn read(source: &Crate) -> Modules {
    let mut modules = Modules::new();
    for file in &source.files {
        let syntax =
            syn::parse_file(&file.text).unwrap_or_else(|error| panic!("{}: {error}", file.path));
        let mut reader = Reader {
            modules: &mut modules,
            file: &file.path,
            current: module_path(&file.path[source.folder.len()..]),
            variables: Vec::new(),
        };
        reader.read_items(&syntax.items);
    }
    modules
}

fn module_path(file: &str) -> Segments {
    let stem = file.trim_end_matches(".rs");
    let mut path: Segments = stem.split('/').map(String::from).collect();
    if path == ["lib"] || path == ["main"] || stem.ends_with("/mod") {
        path.pop();
    }
    path
}

struct Reader<'a> {
    modules: &'a mut Modules,
    file: &'a str,
    current: Segments,
    /// The variables of the function being read. They hide items of the same name.
    variables: Vec<String>,
}

impl Reader<'_> {
    fn module(&mut self) -> &mut Module {
        self.modules.entry(self.current.clone()).or_default()
    }

    fn read_items(&mut self, items: &[Item]) {
        self.module().file = self.file.to_owned();
        let names = items.iter().filter_map(defined_name);
        self.module().defined.extend(names.map(ToString::to_string));
        for item in items {
            self.variables.clear();
            self.visit_item(item);
        }
    }

    fn note_path(&mut self, path: Segments) {
        let is_variable = matches!(&path[..], [name] if self.variables.contains(name));
        if !path.is_empty() && !is_variable {
            self.module().named.insert(path);
        }
    }

    fn read_use(&mut self, tree: &UseTree, mut path: Segments, is_private: bool) {
        let (name, alias) = match tree {
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
            UseTree::Glob(_) => {
                // `use Enum::*` names the enum. A module's items count where the code names them.
                if is_private {
                    self.module().named.insert(path.clone());
                }
                return self.module().globs.push(path);
            }
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.read_use(&step.tree, path, is_private);
            }
            UseTree::Group(group) => {
                for branch in &group.items {
                    self.read_use(branch, path.clone(), is_private);
                }
                return;
            }
        };
        if name != "self" {
            path.push(name.to_string());
        }
        if is_private {
            self.module().named.insert(path.clone());
        }
        let alias = alias.or(path.last().cloned()).unwrap_or_default();
        self.module().aliases.push((alias, path));
    }

    /// A macro's arguments need not be Rust, so paths are picked from the bare tokens.
    fn read_tokens(&mut self, stream: TokenStream) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let is_mark = |index: usize, mark: char| match tokens.get(index) {
            Some(TokenTree::Punct(punct)) => punct.as_char() == mark,
            _ => false,
        };
        let mut path = Segments::new();
        for (index, token) in tokens.iter().enumerate() {
            let name = match token {
                TokenTree::Ident(name) => name,
                TokenTree::Group(group) => {
                    self.read_tokens(group.stream());
                    continue;
                }
                _ => continue,
            };
            path.push(name.to_string());
            let has_colon = is_mark(index + 1, ':');
            let goes_on = has_colon
                && is_mark(index + 2, ':')
                && matches!(tokens.get(index + 3), Some(TokenTree::Ident(_)));
            if goes_on {
                continue;
            }
            let follows_dot = index > 1 && is_mark(index - 1, '.') && !is_mark(index - 2, '.');
            let is_label = path.len() == 1 && has_colon && !is_mark(index + 2, ':');
            let whole_path = std::mem::take(&mut path);
            if !follows_dot && !is_label {
                self.note_path(whole_path);
            }
        }
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if let Some((_, items)) = &item.content {
            self.current.push(item.ident.to_string());
            self.read_items(items);
            self.current.pop();
        }
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_private = matches!(item.vis, Visibility::Inherited);
        self.read_use(&item.tree, Segments::new(), is_private);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        if let Some(name) = &item.ident {
            self.module().macros.insert(name.to_string());
        }
        self.visit_macro(&item.mac);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        let outer_count = self.variables.len();
        visit::visit_block(self, block);
        self.variables.truncate(outer_count);
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        self.variables.clear();
        visit::visit_impl_item_fn(self, method);
    }

    /// The value comes first: in `let size = size();` the call is not yet hidden.
    fn visit_local(&mut self, local: &syn::Local) {
        if let Some(value) = &local.init {
            self.visit_local_init(value);
        }
        self.visit_pat(&local.pat);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        let name = pattern.ident.to_string();
        if name.starts_with(char::is_uppercase) {
            self.note_path(vec![name]);
        } else {
            self.variables.push(name);
        }
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let names = path.segments.iter().map(|step| step.ident.to_string());
        self.note_path(names.collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if let Some(name) = call.path.get_ident() {
            self.module().called_macros.insert(name.to_string());
        }
        self.visit_path(&call.path);
        self.read_tokens(call.tokens.clone());
    }

    // The words in `#[error(…)]` or `pub(in …)` name no items.
    fn visit_attribute(&mut self, _: &syn::Attribute) {}
    fn visit_visibility(&mut self, _: &Visibility) {}
}

fn defined_name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}
