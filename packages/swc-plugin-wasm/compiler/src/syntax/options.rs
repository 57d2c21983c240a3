//! Reads the options. The messages match the Babel plugin's word for word.

use serde_json::Value;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Methods {
    #[default]
    Guard,
    Assume,
    Skip,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ReportMode {
    #[default]
    Off,
    Warnings,
    Data,
}

#[derive(Default)]
pub struct Options {
    pub methods: Methods,
    pub import_sources: Vec<String>,
    pub report: ReportMode,
}

impl Options {
    /// `"assume"` vouches for the user's own calls, not for those of their dependencies.
    pub fn for_file(mut self, filename: &str) -> Self {
        let is_dependency = filename.split(['/', '\\']).any(|part| part == "node_modules");
        if is_dependency && self.methods == Methods::Assume {
            self.methods = Methods::Guard;
        }
        self
    }
}

fn module_names(value: &Value) -> Option<Vec<String>> {
    let names = value.as_array()?.iter();
    names.map(|name| name.as_str().map(String::from)).collect()
}

pub fn read_options(json: Option<&str>) -> Result<Options, String> {
    let mut options = Options::default();
    let entries = match json.map(serde_json::from_str::<Value>) {
        None | Some(Ok(Value::Null)) => return Ok(options),
        Some(Ok(Value::Object(entries))) => entries,
        Some(_) => {
            let got = json.unwrap_or_default();
            return Err(format!("rusty-enum: options must be an object, got {got}."));
        }
    };
    for (name, value) in &entries {
        let invalid =
            |expected| format!("rusty-enum: option \"{name}\" must be {expected}, got {value}.");
        match name.as_str() {
            "methods" => {
                options.methods = match value.as_str() {
                    Some("guard") => Methods::Guard,
                    Some("assume") => Methods::Assume,
                    Some("skip") => Methods::Skip,
                    _ => return Err(invalid(r#""guard", "assume" or "skip""#)),
                }
            }
            "importSources" => {
                options.import_sources =
                    module_names(value).ok_or_else(|| invalid("an array of module names"))?;
            }
            "report" => {
                options.report = match value {
                    Value::Bool(false) => ReportMode::Off,
                    Value::Bool(true) => ReportMode::Warnings,
                    Value::String(mode) if mode == "data" => ReportMode::Data,
                    _ => return Err(invalid(r#"true, false or "data""#)),
                }
            }
            _ => {
                let valid = "Valid options: methods, importSources, report.";
                return Err(format!("rusty-enum: unknown option \"{name}\". {valid}"));
            }
        }
    }
    Ok(options)
}
