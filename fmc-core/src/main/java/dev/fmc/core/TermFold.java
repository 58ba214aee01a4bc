package dev.fmc.core;

import io.vavr.control.Option;

/**
 * What to make of each form of term, given what was made of its parts. See {@link Term#fold(TermFold)}.
 *
 * @param <R> the result
 */
public interface TermFold<R> {
    /** The empty term, which ends every sequence. */
    R nil();

    /** {@code variable.rest}. */
    R call(String variable, R rest);

    /** {@code constant.rest}, for a literal, an operator or {@code if}. */
    R primitive(Constant constant, R rest);

    /** {@code [argument]location.rest}. */
    R push(R argument, Location location, R rest);

    /** {@code location<variable:annotation>.rest}. */
    R pop(Location location, String variable, Option<Type> annotation, R rest);
}
