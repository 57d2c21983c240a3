//! The program as the host sends it: CBOR. Hosts send every file, and few hold a site, so the bytes
//! are skimmed first and handed back as they came unless something was compiled.

use cbor4ii::core::utils::{BufWriter, SliceReader};
use cbor4ii::core::{dec, enc};
use rusty_enum_compiler::syntax::kinds::is_site_word;
use swc_core::ecma::ast;

/// `#[plugin_transform]` decodes and encodes whichever type is named `Program` where it stands.
pub struct Program(Vec<u8>);

/// In CBOR's own levels. Decoding recurses, and the host cannot recover from a full stack.
const MAX_DEPTH: usize = 2_000;
/// SWC's decoder refuses more lists than this inside one another.
const HOST_MAX_LISTS: usize = 256;

impl<'de> dec::Decode<'de> for Program {
    fn decode<R: dec::Read<'de>>(reader: &mut R) -> Result<Self, dec::Error<R::Error>> {
        Ok(Self(reader.fill(usize::MAX)?.as_ref().to_vec()))
    }
}

impl enc::Encode for Program {
    fn encode<W: enc::Write>(&self, writer: &mut W) -> Result<(), enc::Error<W::Error>> {
        Ok(writer.push(&self.0)?)
    }
}

struct Outline {
    has_site_word: bool,
    depth: usize,
}

/// Walks the items without recursion. Nothing if the bytes are not CBOR as SWC writes it.
fn skim(mut bytes: &[u8]) -> Option<Outline> {
    const UNBOUNDED: u64 = u64::MAX;
    let mut outline = Outline { has_site_word: false, depth: 0 };
    // How many items each open container still holds.
    let mut open = Vec::new();
    while let Some(&head) = bytes.split_off_first() {
        let argument = match head & 31 {
            small @ ..24 => u64::from(small),
            31 => UNBOUNDED,
            size => {
                let digits = bytes.split_off(..1 << (size - 24))?.iter();
                digits.fold(0, |number, &digit| number << 8 | u64::from(digit))
            }
        };
        let items = match head >> 5 {
            2 | 3 => {
                let text = bytes.split_off(..usize::try_from(argument).ok()?)?;
                outline.has_site_word |= is_site_word(text);
                0
            }
            4 => argument,
            5 => argument.saturating_mul(2),
            6 => 1,
            7 if head == 0xff => open.pop().map(|_| 0)?,
            _ => 0,
        };
        if items > 0 {
            open.push(items);
            outline.depth = outline.depth.max(open.len());
            continue;
        }
        while let Some(remaining) = open.last_mut() {
            *remaining -= 1;
            if open.pop_if(|remaining| *remaining == 0).is_none() {
                break;
            }
        }
    }
    Some(outline)
}

const TOO_DEEP: &str = "it nests too deeply for the plugin";
const FOREIGN: &str = "this version of SWC is not supported";

impl Program {
    fn decode_ast(&self, outline: &Outline) -> Result<ast::Program, &'static str> {
        if outline.depth > MAX_DEPTH {
            return Err(TOO_DEEP);
        }
        dec::Decode::decode(&mut SliceReader::new(&self.0)).map_err(|error| match error {
            dec::Error::DepthOverflow { .. } => TOO_DEEP,
            _ => FOREIGN,
        })
    }

    fn encode_ast(program: &ast::Program) -> Result<Self, &'static str> {
        let mut writer = BufWriter::new(Vec::new());
        enc::Encode::encode(program, &mut writer).or(Err(FOREIGN))?;
        Ok(Self(writer.into_inner()))
    }

    /// Nothing if the file cannot hold a site, and a reason if it cannot be read.
    pub fn read(&self) -> Result<Option<ast::Program>, &'static str> {
        let outline = skim(&self.0).ok_or(FOREIGN)?;
        if !outline.has_site_word {
            return Ok(None);
        }
        let program = self.decode_ast(&outline)?;
        // The decoder skips any field that a newer SWC has added to a node, without a word.
        let is_whole = Self::encode_ast(&program)?.0 == self.0;
        is_whole.then_some(Some(program)).ok_or(FOREIGN)
    }

    /// Compiled code nests deeper than its source, so this checks that the host can read it back.
    pub fn write(program: &ast::Program) -> Result<Self, &'static str> {
        let written = Self::encode_ast(program)?;
        let outline = skim(&written.0).ok_or(FOREIGN)?;
        if outline.depth >= HOST_MAX_LISTS {
            written.decode_ast(&outline)?;
        }
        Ok(written)
    }
}
