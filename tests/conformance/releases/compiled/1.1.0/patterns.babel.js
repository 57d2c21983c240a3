import { Enum, Err, matchPattern, None, Ok, Some } from "rusty-enum";
import { $patterns as _patterns } from "rusty-enum";
const Job = Enum();
const plain = {
  _variant: "Ok",
  _data: {
    _variant: "Some",
    _data: 7
  }
};
function read(value) {
  const _value = value;
  const _view = _patterns.open(_value);
  let _view2, _view3;
  let _arm = 0;
  switch (_view._variant) {
    case "Ok":
      switch ((_view2 = _patterns.open(_view.$0))._variant) {
        case "Some":
          switch (_view2.$0) {
            case 0:
            case 1:
              return "small";
            default:
              {
                const n = _view2.$0;
                return n;
              }
          }
          break;
        default:
          switch (_patterns.lengthOf(_value)) {
            case 2:
              switch ((_view3 = _patterns.open(_value[0]))._variant) {
                case "None":
                  switch (_value[1]) {
                    case "a":
                      _arm = 4;
                  }
              }
          }
      }
      break;
    case "Err":
      switch ((_view2 = _patterns.open(_view.$0))._variant) {
        case "Span":
          {
            const from = _view2.$0;
            const to = _view2.$1;
            return to - from;
          }
        default:
          switch (_patterns.lengthOf(_value)) {
            case 2:
              switch ((_view3 = _patterns.open(_value[0]))._variant) {
                case "None":
                  switch (_value[1]) {
                    case "a":
                      _arm = 4;
                  }
              }
          }
      }
      break;
    default:
      switch (_patterns.lengthOf(_value)) {
        case 2:
          switch ((_view3 = _patterns.open(_value[0]))._variant) {
            case "None":
              switch (_value[1]) {
                case "a":
                  _arm = 4;
              }
          }
          break;
        default:
          if (_value === null) {
            return "null";
          }
      }
  }
  switch (_arm) {
    case 4:
      return "pair";
  }
  return _patterns.unmatched(_value, "Ok(Some(0 | 1))", "Ok(Some(n))", "Err(Span(from, to))", "(None, 'a')", "null");
}
for (const value of [Ok(Some(1)), Ok(Some(5)), Err(Job.Span(1, 3)), [None(), "a"], null, plain, Ok(None()), 3]) {
  attempt(() => read(value));
}