//! The values that `with` gives to names.

use super::frames::Binding;
use super::{Lowerer, Value};
use crate::formula::{Formula, MistakeKind, Text, normal_name};
use crate::model::Setting;
use crate::program::{Query, Var};

impl Lowerer<'_> {
    pub(super) fn bindings(&mut self, setting: &Setting) -> Vec<(String, Binding)> {
        let scope = self.scope;
        let text = match setting {
            Setting::Value { name, value } => {
                let key = normal_name(&name.value);
                if self.definition(self.model, &key).is_some() {
                    let mistake =
                        name.mistake(format!("`{key}` is defined by a formula, so it cannot be set"));
                    self.record(mistake.hint("set the parameters that it is made of"));
                }
                return vec![(key, Binding::Formula(self.model, value.clone()))];
            }
            Setting::Named(text) => text,
        };
        let (model, name) = self.owner(&text.value);
        if let Some(fit) = scope.fits.iter().position(|fit| fit.name == name) {
            let held =
                scope.fits[fit].settings.iter().filter(|setting| matches!(setting, Setting::Value { .. }));
            let mut bindings: Vec<_> = held.flat_map(|setting| self.bindings(setting)).collect();
            for (slot, name) in scope.fits[fit].varied.iter().enumerate() {
                bindings.push((
                    name.clone(),
                    Binding::Node(self.graph().query(Query::Fitted { fit, slot }, &[])),
                ));
            }
            return bindings;
        }
        if let Some((owner, _)) = scope.point(name, model) {
            let coordinate = |state: &crate::model::State| {
                let written = format!("{}.{name}.{}", scope.models[owner].name.value, state.name);
                let formula = Formula::parse(&Text { value: written.into(), ..text.clone() }).ok()?;
                Some((state.name.clone(), Binding::Formula(Some(owner), formula)))
            };
            return scope.models[owner].states.iter().filter_map(coordinate).collect();
        }
        let points = scope.models.iter().flat_map(|model| model.points()).map(|point| point.name.as_str());
        let mistake = text.mistake(format!("there is no fit or point named `{name}`"));
        self.record(mistake.suggest(
            name,
            points.chain(scope.fits.iter().map(|fit| fit.name.as_str())),
            "write values as `{q: 0.8}`",
        ));
        Vec::new()
    }

    /// Gives names their values for every formula lowered afterwards.
    pub fn set(&mut self, settings: &[Setting]) {
        for setting in settings {
            let bindings = self.bindings(setting);
            self.frames[0].bindings.extend(bindings);
        }
    }

    /// Makes a name a variable for every formula lowered afterwards.
    pub fn vary(&mut self, name: &str) -> Var {
        let var = self.graph().variable(name);
        self.give(name, var);
        var
    }

    pub(super) fn give(&mut self, name: &str, var: Var) {
        self.frames[0].bindings.insert(name.into(), Binding::Node(var));
        self.frames[0].memo.clear();
    }

    pub fn is_set(&self, name: &str) -> bool {
        self.frames[0].bindings.contains_key(name)
    }

    /// The value that a name has here, if it has one.
    pub fn value_of(&mut self, name: &str) -> Option<Var> {
        if let Some(Value::Real(id)) = self.lookup(self.model, name, &(0..0)) { Some(id) } else { None }
    }

    /// Refuses a name that nothing has read, unless a model owns it: it is most likely misspelt.
    pub fn require_read(&mut self, name: &Text) {
        let key = normal_name(&name.value);
        if self.mistakes.is_empty()
            && key != "t"
            && !self.read.contains(&key)
            && !self.scope.models.iter().any(|model| model.owns(&key))
        {
            let hint =
                self.suggestion(self.model, &key).unwrap_or("remove it, or use it in a formula".into());
            self.record(
                name.mistake(format!("nothing here depends on `{key}`"))
                    .hint(hint)
                    .of_kind(MistakeKind::Unread),
            );
        }
    }

    pub fn require_settings_read(&mut self, settings: &[Setting]) {
        for setting in settings {
            if let Setting::Value { name, .. } = setting {
                // A value that nothing reads is still checked for mistakes of its own.
                let (read, usage) = (self.read.clone(), self.usage.clone());
                self.reading(self.model, name, |this| {
                    this.bound(this.model, &normal_name(&name.value), &(0..0))
                });
                (self.read, self.usage) = (read, usage);
                self.require_read(name);
            }
        }
    }
}
