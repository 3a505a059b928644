//! Reads bSDD JSON: the import model, and saved answers of the API.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::faults::Faults;
use super::json::{self, Json, Object, Result};
use super::{bsdd_property, bsdd_uri};
use crate::code::{Code, Kind, MAX_DEPTH, means_withdrawn};
use crate::part::{Extent, Part};
use crate::sentences;

pub(super) fn read(
    bytes: &[u8],
    stem: &str,
    faults: &mut Faults,
) -> std::result::Result<Vec<Part>, String> {
    let text = decode(bytes)?;
    let text = text.trim_end_matches(|letter: char| letter.is_whitespace() || letter == '\u{FEFF}');
    let mut reader = Reader {
        text,
        faults,
        uri: String::new(),
        properties: FxHashMap::default(),
        codes: FxHashSet::default(),
        is_self_contained: false,
    };
    let mut parts = reader
        .file(json::parse(text)?)
        .map_err(|fault| fault.placed_in(text))?;
    for part in &mut parts {
        if part.name.is_empty() && part.other_names.iter().all(String::is_empty) {
            part.name = stem.into();
        }
    }
    Ok(parts)
}

fn decode(bytes: &[u8]) -> std::result::Result<String, String> {
    let (text, _) = ids_syntax::decode(bytes).map_err(|_| {
        let sound = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        sentences::at_line(sound.matches('\n').count() + 1, sentences::SAVE_AS_UTF8)
    })?;
    Ok(text)
}

struct Reader<'a, 'f> {
    text: &'a str,
    faults: &'f mut Faults,
    /// The URI that those of the present dictionary's classes and properties are made from.
    uri: String,
    /// The present dictionary's properties, by their codes in lower case.
    properties: FxHashMap<String, Object<'a>>,
    /// Those of its classes so far.
    codes: FxHashSet<String>,
    /// Whether it must define each class once, and all of its properties, as an import model must.
    is_self_contained: bool,
}

impl<'a> Reader<'a, '_> {
    /// A file holds one dictionary or answer, or a list of them.
    fn file(&mut self, json: Json<'a>) -> Result<'a, Vec<Part>> {
        let items = if json.is_object() {
            vec![json]
        } else {
            json.items()?
        };
        let mut parts = Vec::new();
        for item in items {
            parts.extend(self.parts(&item.object()?)?);
        }
        if parts.is_empty() {
            return Err(json.fault(sentences::NOT_BSDD));
        }
        Ok(parts)
    }

    fn parts(&mut self, top: &Object<'a>) -> Result<'a, Vec<Part>> {
        self.uri.clear();
        self.properties.clear();
        self.codes.clear();
        self.is_self_contained = false;
        // Some answers have the dictionary's own fields in an object.
        let head = match top.get("dictionary") {
            Some(head) if head.is_object() => head.object()?,
            _ => top.clone(),
        };
        let holder = if head.has("classes") { &head } else { top };
        if !holder.has("classes materials properties") {
            if !top.has("dictionaryuri classtype classproperties parentclassreference") {
                return Err(top.fault(sentences::NOT_BSDD));
            }
            return Ok(vec![self.class_answer(top)?]);
        }
        let is_search = top.has("totalcount");
        if is_search && !head.has("name") {
            let classes = holder.items("classes")?.into_iter();
            return classes
                .map(|class| self.class_answer(&class.object()?))
                .collect();
        }
        let mut part = self.dictionary(&head, holder)?;
        if is_search || part.is_translation || part.codes.is_empty() {
            part.extent = Extent::Unknown;
            part.has_all_properties = false;
        }
        Ok(vec![part])
    }

    fn dictionary(&mut self, head: &Object<'a>, holder: &Object<'a>) -> Result<'a, Part> {
        let code = head.text("dictionarycode code")?;
        let organization = head.text("organizationcode")?;
        let version = head.text("dictionaryversion")?;
        if !head.is_true("useownuri")? {
            self.uri = bsdd_uri::of_dictionary(&organization, &code, &version);
        }
        let is_import_model = head.has("dictionarycode dictionaryname");
        let is_translation = head.is_true("languageonly")?;
        self.is_self_contained = is_import_model && !is_translation;
        for property in holder.items("properties")? {
            self.add_property(property.object()?)?;
        }
        let mut codes = Vec::new();
        self.classes(holder.items("classes")?, "", 0, &mut codes);
        let class_count = codes.len();
        self.classes(holder.items("materials")?, "", 0, &mut codes);
        for material in &mut codes[class_count..] {
            material.kind = Kind::Material;
        }
        let in_uri = bsdd_uri::identity(&head.text("uri")?);
        let total = head.number("classestotalcount")?;
        Ok(Part {
            name: head.text("dictionaryname name")?,
            other_names: vec![code, in_uri.code],
            publisher: if organization.is_empty() {
                in_uri.organization
            } else {
                organization
            },
            version: numbers_in(if version.is_empty() {
                &in_uri.version
            } else {
                &version
            }),
            codes,
            extent: total.map_or(Extent::Whole, |total| Extent::Page {
                total: total as usize,
            }),
            is_translation,
            has_all_properties: is_import_model,
        })
    }

    fn add_property(&mut self, property: Object<'a>) -> Result<'a, ()> {
        let code = property.text("code")?;
        let fault = property.fault(&sentences::repeated_code(&code));
        let earlier = self.properties.insert(code.to_lowercase(), property);
        if earlier.is_some() && self.is_self_contained && !code.is_empty() {
            self.faults.add(|| fault.placed_in(self.text));
        }
        Ok(())
    }

    /// The answer about one class, which also names the classes above it.
    fn class_answer(&mut self, class: &Object<'a>) -> Result<'a, Part> {
        let mut codes = vec![self.class(class)?];
        let mut above = String::new();
        for level in class.items("hierarchy")? {
            let mut code = self.class(&level.object()?)?;
            code.parent = std::mem::replace(&mut above, code.text.clone());
            codes.push(code);
        }
        if let Some(parent) = class.get("parentclassreference") {
            codes.push(self.class(&parent.object()?)?);
        }
        let in_uri = bsdd_uri::identity(&class.text("dictionaryuri uri classuri")?);
        Ok(Part {
            name: class.text("dictionaryname")?,
            other_names: vec![in_uri.code],
            publisher: in_uri.organization,
            version: numbers_in(&in_uri.version),
            codes,
            ..Part::default()
        })
    }

    /// A faulty class is noted and left out.
    fn classes(&mut self, items: Vec<Json<'a>>, parent: &str, depth: usize, all: &mut Vec<Code>) {
        for item in items {
            if let Err(fault) = self.family(item, parent, depth, all)
                && !item.is_blank()
            {
                self.faults.add(|| fault.placed_in(self.text));
            }
        }
    }

    fn family(
        &mut self,
        item: Json<'a>,
        parent: &str,
        depth: usize,
        all: &mut Vec<Code>,
    ) -> Result<'a, ()> {
        if depth > MAX_DEPTH {
            return Err(item.fault(sentences::TOO_DEEP));
        }
        let class = item.object()?;
        let mut code = self.class(&class)?;
        if self.is_self_contained && !self.codes.insert(code.text.clone()) {
            return Err(item.fault(sentences::repeated_code(&code.text)));
        }
        if code.parent.is_empty() {
            code.parent = parent.into();
        }
        let text = code.text.clone();
        all.push(code);
        self.classes(class.items("children")?, &text, depth + 1, all);
        Ok(())
    }

    fn class(&mut self, class: &Object<'a>) -> Result<'a, Code> {
        let text = code_of(class)?;
        let uri = match class.text("owneduri uri classuri")? {
            uri if uri.is_empty() => bsdd_uri::within(&self.uri, "class", &text),
            uri => uri,
        };
        let parent = match class.get("parentclassreference") {
            Some(parent) => code_of(&parent.object()?)?,
            None => class.text("parentclasscode parentmaterialcode")?,
        };
        let mut code = Code {
            text,
            title: class.text("name")?,
            description: class.text("definition description descriptionpart")?,
            uri,
            kind: match class.text("classtype")?.to_ascii_lowercase().as_str() {
                "material" => Kind::Material,
                "groupofproperties" => Kind::Group,
                _ => Kind::Class,
            },
            is_withdrawn: means_withdrawn(&class.text("status")?),
            replacements: class.texts("replacingobjectcodes")?,
            entities: class.texts("relatedifcentitynameslist relatedifcentitynames")?,
            properties: Vec::new(),
            parent,
            reference: class.text("referencecode")?,
            other_titles: class.texts("synonyms")?,
        };
        for item in class.items("classproperties materialproperties")? {
            match bsdd_property::read(item, &self.properties, self.is_self_contained, &self.uri) {
                Ok(new) if code.property(&new.set, &new.name).is_some() => {}
                Ok(new) => code.properties.push(Arc::new(new)),
                Err(fault) => self.faults.add(|| fault.placed_in(self.text)),
            }
        }
        Ok(code)
    }
}

fn code_of<'a>(class: &Object<'a>) -> Result<'a, String> {
    let candidates = [
        class.text("code")?,
        bsdd_uri::last_step(&class.text("uri classuri")?),
    ];
    let code = candidates.into_iter().find(|code| !code.is_empty());
    code.ok_or_else(|| class.fault(sentences::NO_CODE))
}

fn numbers_in(version: &str) -> Vec<u64> {
    let runs = version.split(|letter: char| !letter.is_ascii_digit());
    runs.filter_map(|digits| digits.parse().ok()).collect()
}
