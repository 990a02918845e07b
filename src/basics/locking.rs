//! Locking a value that threads share.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Locks the value, even if a thread has panicked while holding it. A thread that has failed must not take the rest of
/// the program with it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
