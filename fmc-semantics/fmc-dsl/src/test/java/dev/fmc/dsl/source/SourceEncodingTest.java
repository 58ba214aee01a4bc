package dev.fmc.dsl.source;

import static dev.fmc.core.testing.Terms.term;
import static dev.fmc.core.testing.Terms.type;
import static dev.fmc.dsl.source.Sources.byName;
import static dev.fmc.dsl.source.Sources.byValue;
import static dev.fmc.dsl.source.Sources.simpleType;
import static dev.fmc.dsl.source.Sources.source;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceEncodingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            x                  ~ [x]                                  ~ x
            \\x. x             ~ [<x>.[x]]                            ~ <x>.x
            m n                ~ [n].[m].<x>.x                        ~ [n].m
            let x = n in x     ~ [n].<x>.[x]                          ~ [n].<x>.x
            3 - n              ~ [n].[3].-                            ~ n.[3].-
            if b then m else n ~ [b].<x>.[[n]].[[m]].[x].if.<k>.k     ~ b.<x>.[n].[m].[x].if.<k>.k
            read               ~ in<x>.[x]                            ~ in<x>.[x]
            write n; m         ~ [n].<x>.[x]out.[m]                   ~ n.<x>.[x]out.m
            c := n; m          ~ [n].<x>.c<_>.[x]c.[m]                ~ n.<x>.c<_>.[x]c.m
            !c                 ~ c<x>.[x]c.[x]                        ~ c<x>.[x]c.[x]
            n (+) m            ~ rnd<x>.[[n]].[[m]].[x].if.<k>.k      ~ rnd<x>.[n].[m].[x].if.<k>.k
            n | m              ~ nd<x>.[[n]].[[m]].[x].if.<k>.k       ~ nd<x>.[n].[m].[x].if.<k>.k
            """)
    void followsTheTable(String program, String value, String name) {
        assertThat(byValue(source(program))).isEqualTo(term(value));
        assertThat(byName(source(program))).isEqualTo(term(name));
        assertThat(term(name).size()).isEqualTo(source(program).leastActions());
    }

    @Test
    void capturesNothing() {
        assertThat(byValue(source("write 1; x"))).isEqualTo(term("[1].<y>.[y]out.[x]"));
        assertThat(byValue(source("x + (let x = 1 in x)"))).isEqualTo(term("[1].<y>.[y].[x].+"));
        assertThat(byName(source("let x = x in x"))).isEqualTo(term("[x].<y>.y"));
        assertThat(byName(source("mul")).freeVariables()).containsExactly("mul");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            o             ~ > (>)                   ~ (>)
            Z             ~ > Z                     ~ > Z
            Z -> B -> o   ~ > (Z > (B > (>)))       ~ (> Z) (> B) >
            (o -> Z) -> B ~ > (((>) > Z) > B)       ~ ((>) > Z) > B
            """)
    void encodesTypes(String simple, String value, String name) {
        assertThat(SourceEncoding.callByValue().encode(simpleType(simple)).get())
                .isEqualTo(type(value));
        assertThat(SourceEncoding.callByName().encode(simpleType(simple)).get()).isEqualTo(type(name));
    }
}
