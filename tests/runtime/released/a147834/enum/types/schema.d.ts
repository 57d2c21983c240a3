/** Carries the schema for inference. No such property exists at run time. */
export declare class OfSchema<S> {
    readonly "~schema"?: S;
}
export interface ResultSchema<T, E> {
    Ok: [T];
    Err: [E];
}
export interface OptionSchema<T> {
    Some: [T];
    None: null;
}
