//! Within a run, each model is solved once for each set of values. Nothing is kept between runs.

use crate::program::Method;
use crate::program::system::System;
use crate::solve::age::Profile;
use crate::solve::{Failure, Solution};
use foldhash::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Past this many bytes a store is emptied. That costs time only: a solve gives the same result again.
const MAX_BYTES: usize = 200 << 20;

#[derive(PartialEq, Eq, Hash)]
pub struct Key {
    pub system: Arc<System>,
    pub method: Method,
    /// The bits of every number that the result depends on.
    pub numbers: Vec<u64>,
}

type Shared<T> = Result<Arc<T>, Failure>;
type Slots<T> = HashMap<Key, Arc<OnceLock<Shared<T>>>>;

pub struct Store<T>(Mutex<(Slots<T>, usize)>);

impl<T> Default for Store<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T> Store<T> {
    pub fn get(
        &self,
        key: Key,
        size: fn(&T) -> usize,
        make: impl FnOnce() -> Result<T, Failure>,
    ) -> Shared<T> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let slot = lock().0.entry(key).or_default().clone();
        let make = || {
            let made = make();
            let mut store = lock();
            store.1 += made.as_ref().map_or(1000, size);
            if store.1 > MAX_BYTES {
                *store = Default::default();
            }
            made.map(Arc::new)
        };
        slot.get_or_init(make).clone()
    }
}

#[derive(Default)]
pub struct Cache {
    pub(super) solutions: Store<Solution>,
    pub(super) profiles: Store<Profile>,
}
