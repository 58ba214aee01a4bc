package dev.fmc.laws;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** In {@link FmcDomain}, fixes the type of a {@code TypedTerm} or a {@code TypedProgram}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.TYPE_USE})
public @interface OfType {
    /** The type, as text such as {@code "Z c(Z) > c(Z)"}. */
    String value();
}
