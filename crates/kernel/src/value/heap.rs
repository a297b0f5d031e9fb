//! The store.

use std::rc::Rc;

use semlab_core::state::{Addr, Mark, Marker, Store};

use super::{Table, Value};
use crate::syntax::{ClassId, Program};

/// What may be large is shared with the state's clones until one of them changes it.
#[derive(Clone)]
pub(crate) enum Cell {
    Variable(Value),
    Fields(Box<[Value]>),
    List { items: Rc<Vec<Value>>, is_growable: bool },
    Table(Rc<Table>),
    Buffer(Rc<Vec<u16>>),
}

#[derive(Clone, Default)]
pub(crate) struct Heap(pub(crate) Store<Cell>);

const KINDS_AGREE: &str = "a value's class tells what kind of cell it has";

impl Heap {
    #[inline]
    pub(crate) fn create(&mut self, class: ClassId, cell: Cell) -> Value {
        Value::Object(class, self.0.alloc(cell))
    }

    /// An object whose fields are all null.
    pub(crate) fn new_object(&mut self, class: ClassId, program: &Program) -> Value {
        self.create(class, Cell::Fields((0..program[class].size).map(|_| Value::Null).collect()))
    }

    pub(crate) fn new_list(&mut self, items: Vec<Value>) -> Value {
        self.create(ClassId::LIST, Cell::List { items: items.into(), is_growable: true })
    }

    #[inline]
    pub(crate) fn cell(&self, object: &Value) -> Option<&Cell> {
        if let Value::Object(_, address) = *object { Some(&self.0[address]) } else { None }
    }

    #[inline]
    pub(crate) fn cell_mut(&mut self, object: &Value) -> Option<&mut Cell> {
        if let Value::Object(_, address) = *object { Some(&mut self.0[address]) } else { None }
    }

    #[inline]
    pub(crate) fn variable(&self, location: Addr) -> &Value {
        if let Cell::Variable(value) = &self.0[location] { value } else { unreachable!("{KINDS_AGREE}") }
    }

    #[inline]
    pub(crate) fn fields(&self, object: &Value) -> &[Value] {
        if let Some(Cell::Fields(fields)) = self.cell(object) { fields } else { unreachable!("{KINDS_AGREE}") }
    }

    #[inline]
    pub(crate) fn fields_mut(&mut self, object: &Value) -> &mut [Value] {
        if let Some(Cell::Fields(fields)) = self.cell_mut(object) { fields } else { unreachable!("{KINDS_AGREE}") }
    }

    #[inline]
    pub(crate) fn items(&self, list: &Value) -> &[Value] {
        if let Some(Cell::List { items, .. }) = self.cell(list) { items } else { unreachable!("{KINDS_AGREE}") }
    }

    /// The items, and whether their number may change.
    #[inline]
    pub(crate) fn items_mut(&mut self, list: &Value) -> (&mut Vec<Value>, bool) {
        match self.cell_mut(list) {
            Some(Cell::List { items, is_growable }) => (Rc::make_mut(items), *is_growable),
            _ => unreachable!("{KINDS_AGREE}"),
        }
    }

    pub(crate) fn table(&self, owner: &Value) -> &Table {
        if let Some(Cell::Table(table)) = self.cell(owner) { table } else { unreachable!("{KINDS_AGREE}") }
    }

    pub(crate) fn table_mut(&mut self, owner: &Value) -> &mut Table {
        match self.cell_mut(owner) {
            Some(Cell::Table(table)) => Rc::make_mut(table),
            _ => unreachable!("{KINDS_AGREE}"),
        }
    }

    pub(crate) fn buffer_mut(&mut self, buffer: &Value) -> &mut Vec<u16> {
        match self.cell_mut(buffer) {
            Some(Cell::Buffer(text)) => Rc::make_mut(text),
            _ => unreachable!("{KINDS_AGREE}"),
        }
    }
}

impl Mark for Cell {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        match self {
            Self::Variable(value) => value.mark(marker),
            Self::Fields(fields) => fields.mark(marker),
            Self::List { items, .. } => items.mark(marker),
            Self::Table(table) => table.mark(marker),
            Self::Buffer(_) => {}
        }
    }
}
