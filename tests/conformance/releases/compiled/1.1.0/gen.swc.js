import { Err, None, Ok, Option, Result, Some } from "rusty-enum";
import { $resultGen as _resultGen, $optionGen as _optionGen, $resultGenAsync as _resultGenAsync } from "rusty-enum";
const counter = {
    by: 10,
    add (n) {
        return this.by + n;
    }
};
function* helper(step) {
    return (yield* step) * 2;
}
function sum(step) {
    {
        const _gen = _resultGen;
        const _first = _gen.step(step);
        if (_first._variant !== "Ok") return _gen.fail(_first);
        const first = _first._data;
        const _value = _gen.key(log("key"));
        const _helper = _gen.step(helper(step));
        if (_helper._variant !== "Ok") return _gen.fail(_helper);
        const record = {
            [_value]: _helper._data
        };
        const _counter = counter;
        const _add = _counter.add;
        const _Ok = _gen.step(Ok(first));
        if (_Ok._variant !== "Ok") return _gen.fail(_Ok);
        return Ok([
            _gen.apply(_add, _counter, [
                _Ok._data
            ]),
            record
        ]);
    }
}
function maybe(step) {
    {
        const _gen2 = _optionGen;
        const _step = _gen2.step(step);
        if (_step._variant !== "Some") return _gen2.fail(_step);
        return Some(_step._data + 1);
    }
}
function passOn(step) {
    {
        const _gen3 = _resultGen;
        const _Ok2 = _gen3.step(Ok());
        if (_Ok2._variant !== "Ok") return _gen3.fail(_Ok2);
        return _gen3.end(step);
    }
}
function later(step) {
    return _resultGenAsync.start(async function(_gen4) {
        let _first2 = await _gen4.wait(Result.async(step));
        while(!_gen4.ready(_first2))_first2 = await _gen4.wait(_first2);
        if (_first2._variant !== "Ok") return _gen4.fail(_first2);
        const first = _first2._data;
        const _first3 = first;
        let _step2 = step;
        while(!_gen4.ready(_step2))_step2 = await _gen4.wait(_step2);
        if (_step2._variant !== "Ok") return _gen4.fail(_step2);
        return Ok(_first3 + _step2._data);
    });
}
for (const step of [
    Ok(1),
    Err("no"),
    Some(1),
    None()
]){
    attempt(()=>sum(step));
    attempt(()=>maybe(step));
    attempt(()=>passOn(step));
}
await attempt(()=>later(Ok(1)));
await attempt(()=>later(Err("no")));
