//! The compiler as a wasm that needs no host: text in; text, source map and sites out.
//! packages/bundlers/src/compile/instance.ts is the other side of these two functions.

mod compile;
mod parse;
mod reprint;
mod text;

use std::cell::RefCell;

/// What the caller may still be writing or reading. Each call replaces the last one's.
#[derive(Default)]
struct Buffers {
    input: Vec<u8>,
    output: [String; 3],
    slices: [[usize; 2]; 3],
}

thread_local! {
    static BUFFERS: RefCell<Buffers> = RefCell::default();
}

/// Makes room for the input: a request in JSON and then the code, both in UTF-8.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFERS.with_borrow_mut(|buffers| {
        buffers.input.resize(length, 0);
        buffers.input.as_mut_ptr()
    })
}

/// Returns the address and length of three texts: a summary in JSON, the code and its mappings.
#[unsafe(no_mangle)]
pub extern "C" fn compile(request_length: usize, code_length: usize) -> *const [usize; 2] {
    BUFFERS.with_borrow_mut(|Buffers { input, output, slices }| {
        let text = str::from_utf8(&input[..request_length + code_length]).expect("UTF-8 input");
        let (request, code) = text.split_at(request_length);
        let (summary, rendered) = compile::answer(request, code);
        *output = [summary.to_string(), rendered.code, rendered.mappings];
        *slices = output.each_ref().map(|text| [text.as_ptr() as usize, text.len()]);
        slices.as_ptr()
    })
}
