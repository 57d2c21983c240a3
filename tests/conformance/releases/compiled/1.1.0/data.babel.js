import { matchPattern, matchTag } from "rusty-enum";
import { $patterns as _patterns } from "rusty-enum";
const Role = {
  Admin: "admin",
  Guest: "guest"
};
const byTag = value => {
  const _value = value;
  const _tag = _value?.type;
  switch (_tag) {
    case "log":
      {
        const {
          text
        } = _value;
        return text;
      }
    case 1:
    case "1":
      return "one";
    default:
      return matchTag.unmatched(_value, _tag, "1", "log");
  }
};
const byConstant = value => {
  const _value2 = value;
  const _Admin = Role.Admin;
  const _Guest = Role.Guest;
  const _tag2 = _value2?.role;
  const _arm = matchTag.pick(_value2, _tag2, _Admin, _Guest);
  switch (_arm) {
    case 0:
      return 2;
    default:
      return 0;
  }
};
const byPattern = value => {
  const _value3 = value;
  const _Role = Role;
  let _first, _bound, _view, _list, _part;
  switch ((_view = _patterns.open(_value3))._variant) {
    case "Span":
      if (_patterns.lengthOf(_list = _view.$args) >= 1 && typeof (_part = _list[_list.length - 1]) === "number" && _part >= 1 && _part < 5) {
        const to = _list[_list.length - 1];
        return to;
      }
  }
  if (_patterns.lengthOf(_value3) >= 1) {
    _first = _value3[0];
    _bound = _value3.slice(1);
    if (_first > 0) {
      const first = _first;
      const rest = _bound;
      return [first, rest];
    }
  }
  if (typeof _value3 === "object" && _value3 !== null && _value3.role === _Role.Admin) {
    return "admin";
  }
  return _patterns.unmatched(_value3, "Span(.., to @ 1..5)", "[first, rest @ ..] if", "{ role: Role.Admin }");
};
for (const value of [{
  type: "log",
  text: "a"
}, {
  type: 1,
  role: "admin"
}, [1, 2], [0], {
  _variant: "Span",
  _data: [9, 2],
  _arity: 2
}, null]) {
  for (const read of [byTag, byConstant, byPattern]) attempt(() => read(value));
}