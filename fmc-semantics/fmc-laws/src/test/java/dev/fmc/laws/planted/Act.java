package dev.fmc.laws.planted;

import dev.fmc.core.Constant;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.TermBuilder;
import dev.fmc.core.TermView;
import dev.fmc.core.Type;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** An action with a named variable. A list of them is a term in which capture can happen. */
sealed interface Act {
    record Call(String name) implements Act {}

    record Primitive(Constant constant) implements Act {}

    record Push(Location location, List<Act> argument) implements Act {}

    record Pop(Location location, String name, Option<Type> annotation) implements Act {}

    static List<Act> of(Term term) {
        TermView view = term.view();
        if (view instanceof TermView.Call call) {
            return of(call.rest()).prepend(new Call(call.variable()));
        } else if (view instanceof TermView.Primitive primitive) {
            return of(primitive.rest()).prepend(new Primitive(primitive.constant()));
        } else if (view instanceof TermView.Push push) {
            return of(push.rest()).prepend(new Push(push.location(), of(push.argument())));
        } else if (view instanceof TermView.Pop pop) {
            // A view numbers a binder that shadows. Take the number off, to get the name that was generated.
            String plain = pop.variable().replaceAll("\\d+$", "");
            String name = pop.rest().freeVariables().contains(plain) ? pop.variable() : plain;
            return of(pop.rest().substitute(pop.variable(), Term.variable(name)))
                    .prepend(new Pop(pop.location(), name, pop.annotation()));
        }
        return List.empty();
    }

    static Term toTerm(List<Act> acts) {
        return acts.foldLeft(TermBuilder.empty(), (chain, act) -> {
                    if (act instanceof Push push) {
                        return chain.push(push.location, toTerm(push.argument));
                    } else if (act instanceof Pop pop) {
                        return pop.annotation.fold(
                                () -> chain.pop(pop.location, pop.name),
                                type -> chain.pop(pop.location, pop.name, type));
                    }
                    return act instanceof Call call ? chain.call(call.name) : chain.call(((Primitive) act).constant);
                })
                .build();
    }

    static Set<String> free(List<Act> acts) {
        return acts.foldRight(HashSet.<String>empty(), (act, free) -> {
            if (act instanceof Push push) {
                return free.addAll(free(push.argument));
            } else if (act instanceof Pop pop) {
                return free.remove(pop.name);
            }
            return act instanceof Call call ? free.add(call.name) : free;
        });
    }

    default boolean isOn(Location location) {
        return (this instanceof Push push && push.location.equals(location))
                || (this instanceof Pop pop && pop.location.equals(location));
    }
}
