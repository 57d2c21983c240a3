//! The allocator of both wasm files. A syntax tree is many small blocks, and for those the system's
//! allocator is slow twice over: it searches and merges, and it grows the memory a page at a time,
//! which can make a JavaScript host collect its garbage each time.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// A small block's size is a multiple of this, and so is its address.
const STEP: usize = 8;
const SIZE_COUNT: usize = 64;
const FIRST_CHUNK: usize = 1 << 16;

struct Pools {
    /// For each size, the block that was freed last. It holds the address of the one before it.
    freed: [Cell<*mut u8>; SIZE_COUNT],
    /// The part of the newest chunk that has never been handed out.
    next: Cell<*mut u8>,
    room: Cell<usize>,
    /// The bytes in all chunks. They are never given back.
    total: Cell<usize>,
}

// SAFETY: lib.rs includes this module only for a wasm without threads.
unsafe impl Sync for Pools {}

#[global_allocator]
static POOLS: Pools = Pools {
    freed: [const { Cell::new(null_mut()) }; SIZE_COUNT],
    next: Cell::new(null_mut()),
    room: Cell::new(0),
    total: Cell::new(0),
};

/// Nothing for a block that the system's allocator keeps.
fn pool_of(layout: Layout) -> Option<usize> {
    let pool = layout.size().saturating_sub(1) / STEP;
    (pool < SIZE_COUNT && layout.align() <= STEP).then_some(pool)
}

impl Pools {
    fn new_block(&self, size: usize) -> *mut u8 {
        if self.room.get() < size {
            let length = (self.total.get() / 4).max(FIRST_CHUNK);
            // SAFETY: the length is not zero, and is a quarter of the address space at most.
            let chunk = unsafe { System.alloc(Layout::from_size_align_unchecked(length, STEP)) };
            if chunk.is_null() {
                return chunk;
            }
            self.next.set(chunk);
            self.room.set(length);
            self.total.set(self.total.get() + length);
        }
        self.room.set(self.room.get() - size);
        self.next.replace(self.next.get().wrapping_add(size))
    }
}

// SAFETY: a block is as large and as aligned as any layout of its pool, has room for an address,
// and is either handed out or in its pool's list, never both.
unsafe impl GlobalAlloc for Pools {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let Some(pool) = pool_of(layout) else { return unsafe { System.alloc(layout) } };
        let block = self.freed[pool].get();
        if block.is_null() {
            return self.new_block((pool + 1) * STEP);
        }
        self.freed[pool].set(unsafe { block.cast::<*mut u8>().read() });
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        match pool_of(layout) {
            Some(pool) => unsafe { block.cast::<*mut u8>().write(self.freed[pool].replace(block)) },
            None => unsafe { System.dealloc(block, layout) },
        }
    }

    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        let new = unsafe { Layout::from_size_align_unchecked(size, old.align()) };
        match (pool_of(old), pool_of(new)) {
            (None, None) => unsafe { System.realloc(block, old, size) },
            (from, to) if from == to => block,
            _ => unsafe {
                let moved = self.alloc(new);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, old.size().min(size));
                    self.dealloc(block, old);
                }
                moved
            },
        }
    }
}
