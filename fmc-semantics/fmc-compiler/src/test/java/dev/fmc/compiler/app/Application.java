package dev.fmc.compiler.app;

import dev.fmc.compiler.CompiledScript;
import dev.fmc.compiler.app.api.Exported;
import dev.fmc.dsl.Fmc;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's module, which exports one of its two packages. */
public final class Application implements Supplier<String> {
    public interface Unexported {
        long gcd(long a, long b);

        default long twice(long a, long b) {
            return 2 * gcd(a, b);
        }
    }

    private interface Hidden {
        long gcd(long a, long b);
    }

    @Override
    public String get() {
        CompiledScript compiled = CompiledScript.of(Fmc.script("""
                def gcd : Z Z > Z = <a>.<b>.[[b].[a].mod.[b].gcd].[[a]].[0].[b].eq.branch
                def main = [1071].[462].gcd""").check().get());
        return Stream.of(
                        compiled.run().memory(),
                        compiled.function("gcd", LongBinaryOperator.class).applyAsLong(1071, 462),
                        compiled.function("gcd", Exported.class).gcd(1071, 462),
                        compiled.function("gcd", Unexported.class).gcd(1071, 462),
                        compiled.function("gcd", Unexported.class).twice(1071, 462),
                        compiled.function("gcd", Hidden.class).gcd(1071, 462))
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }
}
