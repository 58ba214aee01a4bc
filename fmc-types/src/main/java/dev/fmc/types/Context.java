package dev.fmc.types;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Type;
import dev.fmc.core.lexical.Names;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** The types of free variables: a finite function from names to types. Immutable. */
public final class Context {
    private static final Context EMPTY = new Context(TreeMap.empty());

    private final SortedMap<String, Type> variables;

    private Context(SortedMap<String, Type> variables) {
        this.variables = variables;
    }

    /** The context of a closed term. */
    public static Context empty() {
        return EMPTY;
    }

    /** The context with one variable. */
    public static Context of(String name, Type type) {
        return EMPTY.with(name, type);
    }

    /** The context with these variables. */
    public static Context of(Map<String, ? extends Type> variables) {
        return variables.foldLeft(EMPTY, (context, variable) -> context.with(variable._1(), variable._2()));
    }

    /** This context with one more variable, or with another type for one that it has. */
    public Context with(String name, Type type) {
        return new Context(variables.put(Names.require(name), requireNonNull(type, "type")));
    }

    /** The type of a variable, if it has one here. */
    public Option<Type> typeOf(String name) {
        return variables.get(requireNonNull(name, "name"));
    }

    /** The variables with their types, in the order of their names. */
    public SortedMap<String, Type> variables() {
        return variables;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Context that && variables.equals(that.variables);
    }

    @Override
    public int hashCode() {
        return variables.hashCode();
    }

    /** The variables as binders are annotated, such as {@code f:(Z > Z), x:Z}. A very long text is cut short. */
    @Override
    public String toString() {
        return TypePhrases.list(variables, variable -> TypePhrases.declaration(variable._1(), variable._2()), ", ");
    }
}
