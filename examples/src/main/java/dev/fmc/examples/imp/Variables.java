package dev.fmc.examples.imp;

import static dev.fmc.dsl.Fmc.push;
import static dev.fmc.dsl.Fmc.term;

import dev.fmc.core.Location;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.Type;
import dev.fmc.examples.imp.Ast.Binding;
import dev.fmc.examples.imp.Ast.Token;
import io.vavr.collection.List;

/**
 * The variables in scope, and the code that uses them. A variable is the top entry of a location: declaring it pushes,
 * and leaving its scope pops. Since a location is a stack, shadowing and recursion need nothing more.
 *
 * <p>Every access is annotated with the declared type. The checker then blames the access that disagrees, and not some
 * jump that leads to it.
 */
final class Variables {
    private List<Binding> innermostFirst = List.empty();

    int count() {
        return innermostFirst.size();
    }

    /** Brings a variable into scope. The code pops its first value. */
    TermBuilder declare(Binding variable) {
        innermostFirst = innermostFirst.prepend(variable);
        return term().pop(variable.type(), value -> push(cell(variable.name()), value));
    }

    TermBuilder get(Token name) {
        return term().pop(
                        cell(name),
                        typeOf(name),
                        value -> push(cell(name), value).push(value));
    }

    TermBuilder set(Token name) {
        return term().pop(typeOf(name), value -> push(value).set(cell(name)));
    }

    /** The code that pops all variables but the outermost few, for a way out of their scopes. */
    TermBuilder release(int kept) {
        return innermostFirst
                .take(count() - kept)
                .foldLeft(term(), (code, variable) -> code.pop(cell(variable.name()), "_", variable.type()));
    }

    /** Ends the scope of all variables but the outermost few. */
    void forget(int kept) {
        innermostFirst = innermostFirst.drop(count() - kept);
    }

    private Type typeOf(Token name) {
        return innermostFirst
                .find(variable -> variable.name().text().equals(name.text()))
                .getOrElseThrow(() -> new ImpException(name, "there is no variable " + name.text()))
                .type();
    }

    /** The prefix keeps a variable called {@code out} apart from the output. */
    private static Location cell(Token name) {
        return Location.of("var_" + name.text());
    }
}
