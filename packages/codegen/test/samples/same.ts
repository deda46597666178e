type AreSame<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;

/** `has<T>()(value)` compiles only if `value` has exactly the type `T`. */
export declare function has<T>(): <V>(value: V, ...wrong: AreSame<T, V> extends true ? [] : [never]) => void;
