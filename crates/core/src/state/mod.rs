//! The persistent parts that machine states are made of.
//!
//! Each is cloned in constant time, and dropped without recursion however long it grows.

mod env;
mod handlers;
mod list;
mod mark;
mod shared;
mod stack;
mod store;

pub use env::{Env, Knot};
pub use handlers::HandlerMap;
pub use list::List;
pub use mark::{Mark, Marker};
pub use shared::Shared;
pub use stack::Stack;
pub use store::{Addr, Need, Store};
