//! Follows each path that a module names to the module that defines the item.

use std::collections::BTreeSet;

use crate::modules::{Modules, Segments};

/// The module `user` names `item`, which the module `owner` defines.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Import {
    pub user: Segments,
    pub owner: Segments,
    pub item: String,
}

pub fn find(modules: &Modules) -> BTreeSet<Import> {
    let mut resolver = Resolver {
        modules,
        open_lookups: Vec::new(),
    };
    let mut imports = BTreeSet::new();
    for (user, module) in modules {
        let mut targets = Vec::new();
        for path in &module.named {
            targets.extend(resolver.resolve(user, path));
        }
        for name in module.called_macros.difference(&module.macros) {
            targets.extend(only_macro_called(modules, name));
        }
        for target in targets {
            if let Target::Item { owner, item } = target
                && owner != *user
            {
                let user = user.clone();
                imports.insert(Import { user, owner, item });
            }
        }
    }
    imports
}

/// A macro is in scope without a path, so it is found by its name, if no other has that name.
fn only_macro_called(modules: &Modules, name: &str) -> Option<Target> {
    let mut owners = modules
        .iter()
        .filter(|(_, module)| module.macros.contains(name));
    let (owner, _) = owners.next()?;
    owners.next().is_none().then(|| Target::item(owner, name))
}

enum Target {
    Module(Segments),
    Item { owner: Segments, item: String },
    OtherCrate,
}

impl Target {
    fn item(owner: &[String], name: &str) -> Target {
        Target::Item {
            owner: owner.to_vec(),
            item: name.to_owned(),
        }
    }

    fn as_module(&self) -> Option<&Segments> {
        match self {
            Target::Module(path) => Some(path),
            _ => None,
        }
    }
}

struct Resolver<'a> {
    modules: &'a Modules,
    /// The lookups under way, as globs and aliases may lead back to where they started.
    open_lookups: Vec<(Segments, String)>,
}

impl Resolver<'_> {
    /// What a path means in a module. A function and a module can share a name, hence the list.
    fn resolve(&mut self, scope: &[String], path: &[String]) -> Vec<Target> {
        let Some((first, rest)) = path.split_first() else {
            return Vec::new();
        };
        let mut targets = self.look_up(scope, first);
        for name in rest {
            let Some(module) = targets.iter().find_map(Target::as_module).cloned() else {
                // What follows an item is its variant or method, which changes nothing.
                break;
            };
            targets = self.look_up(&module, name);
            if targets.is_empty() {
                // The code compiles, so a macro in that module must define the item.
                targets.push(Target::item(&module, name));
            }
        }
        targets
    }

    fn look_up(&mut self, scope: &[String], name: &str) -> Vec<Target> {
        match (name, scope) {
            ("crate", _) => return vec![Target::Module(Vec::new())],
            ("self", _) => return vec![Target::Module(scope.to_vec())],
            ("super", [parent @ .., _]) => return vec![Target::Module(parent.to_vec())],
            _ => {}
        }
        let lookup = (scope.to_vec(), name.to_owned());
        if self.open_lookups.contains(&lookup) {
            return self.declared(scope, name);
        }
        self.open_lookups.push(lookup);
        let mut targets = self.declared(scope, name);
        targets.extend(self.aliased(scope, name));
        if targets.is_empty() {
            targets = self.globbed(scope, name);
        }
        self.open_lookups.pop();
        targets
    }

    /// The child module and the item of this name.
    fn declared(&self, scope: &[String], name: &str) -> Vec<Target> {
        let mut targets = Vec::new();
        let child = [scope, &[name.to_owned()]].concat();
        if self.modules.contains_key(&child) {
            targets.push(Target::Module(child));
        }
        if self.modules[scope].defined.contains(name) {
            targets.push(Target::item(scope, name));
        }
        targets
    }

    fn aliased(&mut self, scope: &[String], name: &str) -> Vec<Target> {
        let mut targets = Vec::new();
        for (alias, path) in &self.modules[scope].aliases {
            if alias != name {
                continue;
            }
            let found = self.resolve(scope, path);
            if found.is_empty() {
                targets.push(Target::OtherCrate);
            }
            targets.extend(found);
        }
        targets
    }

    fn globbed(&mut self, scope: &[String], name: &str) -> Vec<Target> {
        let mut targets = Vec::new();
        for path in &self.modules[scope].globs {
            let sources = self.resolve(scope, path);
            if let Some(source) = sources.iter().find_map(Target::as_module) {
                targets.extend(self.look_up(source, name));
            }
        }
        targets
    }
}
