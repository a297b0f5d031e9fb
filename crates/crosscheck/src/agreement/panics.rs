//! A panic in a language under test, as a value. Shrinking meets the same one hundreds of times, so none is printed.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    /// Inside [`catching`], the message of this thread's panic.
    static MESSAGE: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// What `act` gives, or the place and message of its panic.
pub(super) fn catching<T>(act: impl FnOnce() -> T) -> Result<T, String> {
    static HOOK: Once = Once::new();
    // Such a build cannot go on after a panic, so the message must not be held back.
    if cfg!(panic = "abort") {
        return Ok(act());
    }
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            MESSAGE.with_borrow_mut(|message| match message {
                Some(message) => *message = info.to_string().replace('\n', " "),
                None => usual(info),
            });
        }));
    });
    MESSAGE.set(Some(String::new()));
    let result = panic::catch_unwind(AssertUnwindSafe(act));
    let message = MESSAGE.take();
    result.map_err(|_| message.unwrap_or_default())
}
