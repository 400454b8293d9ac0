package agon.solver.format.prism;

import static agon.solver.format.prism.Prism.answer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import agon.solver.core.NotSolvedException;
import agon.solver.stochastic.Algorithm;
import agon.solver.stochastic.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismTest {
    /** From 0, either a safe detour or a gamble. State 3 has no command. */
    private static final String MDP = """
            mdp
            module m
              s : [0..3];
              [safe]  s=0 -> (s'=1);
              [risky] s=0 -> 0.75 : (s'=2) + 0.25 : (s'=3);
              []      s=1 -> 1/2 : (s'=2) + 1/2 : true;
              [stay]  s=2 -> true;
            endmodule
            label "goal" = s=2;
            rewards "time" s<2 : 1; [risky] true : 10; [stay] true : 3; endrewards
            rewards "silent" [] true : 1; endrewards
            """;

    private static final String GAME = """
            smg
            player ann [left], [right] endplayer
            player bo second endplayer
            global s : [0..4];
            module first
              [left]  s=0 -> (s'=1);
              [right] s=0 -> 0.3 : (s'=3) + 0.7 : (s'=4);
            endmodule
            module second
              [] s=1 -> 0.2 : (s'=3) + 0.8 : (s'=4);
              [] s=1 -> (s'=3);
            endmodule
            """;

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", quoteCharacter = '`', textBlock = """
            Pmax=? [ F "goal" ] is 1
            Pmin=? [ F "goal" ] is 3/4
            Pmax=? [ F<=2 "goal" ] is 3/4
            Pmin=? [ F<=2 "goal" ] is 1/2
            Pmax=? [ F<=4 "goal" ] is 7/8
            Pmax=? [ G<=2 !"goal" ] is 1/2
            Pmax=? [ s!=1 U "goal" ] is 3/4
            Pmax=? [ s!=1 U<=5 "goal" ] is 3/4
            Pmax=? [ X X s=1 ] is 1/2
            Pmax=? [ F G "deadlock" ] is 1/4
            Pmin=? [ G (s=1 => F<=1 "goal") ] is 1/2
            Pmax=? [ F G (s<2 | F "deadlock") ] is 1/4
            Pmax=? [ (G F s=2) U (s=1 & X (s=1 & X G "goal")) ] is 1/2
            Pmin=? [ G (s=0 => F[2,2] (s=2 & F G s!=3)) ] is 1/2
            P>=0.75 [ F "goal" ] is true
            P>0.75 [ F "goal" ] is false
            P<1 [ F "goal" ] is false
            P>=1 [ F "goal" ] is false
            P>0 [ F "goal" ] is true
            P<=0 [ F "deadlock" ] is false
            Pmax>=1 [ F "goal" ] is true
            Pmin<=0 [ F "deadlock" ] is true
            <<*>> P>=1 [ F "goal" ] is true
            Pmin=? [ F P>=1 [ X "goal" ] ] is 3/4
            1 - Pmin=? [ F "goal" ] is 1/4
            Pmin=? [ F "goal" ] / Pmax=? [ F "deadlock" ] is 3
            R{"time"}min=? [ F "goal" ] is 3
            R{"time"}max=? [ F "goal" ] is infinity
            R{"time"}max=? [ Fc "goal" ] is 11
            R{"time"}<=100 [ F "goal" ] is false
            Rmax=? [ C<=2 ] is 53/4
            Rmax=? [ I=1 ] is 1
            Rmin=? [ S ] is 9/4
            Rmax=? [ LRA ] is 3
            Rmax=? [ C ] is infinity
            R{2}min=? [ C ] is 0
            R{"silent"}max=? [ Cdiscount=1/2 ] is 2/3
            Smin=? [ "goal" ] is 3/4
            filter(count, P>=1 [ F "goal" ]) is 2
            filter(avg, Pmin=? [ F "goal" ]) is 11/16
            filter(sum, s, s>1) is 5
            filter(max, Pmin=? [ F "goal" ], s!=2) is 1
            filter(first, s, s>0) is 1
            filter(exists, "deadlock" & "init") is false
            filter(forall, filter(argmin, Pmax=? [ F "goal" ]) <=> s=3) is true
            Pmax=? [ F "goal" {s=3} ] is 0
            const k = 2; label "done" = s>=k; "soon": Pmin=? [ F<=k "done" ]; 2 * "soon" is 1
            -2^2 + mod(-1, 3) + round(-1.5) + ceil(0.1) + func(max, 1, 2) + pow(2.0, -1) is 17/2
            1 - 2 - 3 = -4 & !1 > 2 & (false => false => false) & (false ? 1 : true ? 2 : 3) = 2 is true
            floor(log(1000, 2)) + 1e-1 + .5 is 48/5
            """)
    void propertiesOfAnMdp(String property, String expected) {
        assertThat(answer(MDP, property)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", textBlock = """
            <<ann>> Pmax=? [ F s=3 ] is 3/10
            <<2>> Pmax=? [ F s=3 ] is 3/10
            <<ann, bo>> Pmax=? [ F s=3 ] is 1
            <<>> Pmax=? [ F s=3 ] is 1/5
            <<1>> Pmin=? [ F s=3 ] is 3/10
            <<ann>> P>=0.3 [ F s=3 ] is true
            <<ann>> P<0.3 [ F s=3 ] is false
            [[ann, bo]] P>0.2 [ F s=3 ] is false
            <<*>> P>=1 [ F s=3 ] is true
            """)
    void coalitionsOfAGame(String property, String expected) {
        assertThat(answer(GAME, property)).isEqualTo(expected);
    }

    @Test
    void modulesSynchroniseAndFormulasAreExpandedBeforeRenaming() {
        String model = """
                formula fresh = x=0;
                const double p = 1/2; const double q = 1/3;
                module a x : [0..2]; [flip] fresh -> p : (x'=1) + 1-p : (x'=2); [own] x=1 -> (x'=2); endmodule
                module b = a [x=y, p=q, own=other] endmodule
                """;
        assertThat(answer(model, "Pmin=? [ X x=1 & y=1 ]")).isEqualTo("1/6");
        assertThat(Prism.build(model, Map.of()).arena().vertexCount()).isEqualTo(5);
        assertThat(Prism.build(model, Map.of("q", "0")).arena().vertexCount()).isEqualTo(3);
    }

    @Test
    void aChainTakesItsEnabledCommandsWithEqualProbability() {
        String model =
                "dtmc module m s : [0..2]; [a] s=0 -> (s'=1); [b] s=0 -> (s'=2); [] s=0 -> (s'=2); endmodule rewards [a] true : 6; endrewards";
        assertThat(answer(model, "P=? [ F s=1 ]")).isEqualTo("1/3");
        assertThat(answer(model, "R=? [ C ]")).isEqualTo("2");
    }

    @Test
    void aBlockedCommandMayHaveAnImpossibleUpdate() {
        assertThat(answer(
                        "module a x : [0..1]; [t] true -> (x'=x+1); endmodule module b [t] x=0 -> true; endmodule",
                        "Pmin=? [ F x=1 ]"))
                .isEqualTo("1");
    }

    @Test
    void statesMayFillSeveralWords() {
        String model =
                "dtmc module m a : [-2000000000..2000000000] init -5; b : int; c : [0..2000000000]; d : bool; [] !d -> (c'=c+1) & (b'=b-1) & (d'=c=2); endmodule";
        assertThat(Prism.build(model, Map.of()).name(3)).isEqualTo("(a=-5,b=-3,c=3,d=true)");
    }

    @Test
    void severalInitialStatesGiveARangeOrAConjunction() {
        String model =
                "dtmc module m x : [0..3]; y : [0..9]; [] x=1 -> 1/2 : (x'=0) + 1/2 : (x'=3); endmodule init x<2 & y=x endinit";
        assertThat(answer(model, "P=? [ F x=0 ]")).isEqualTo("[1/2, 1]");
        assertThat(answer(model, "P>0.5 [ F x=0 ]")).isEqualTo("false");
    }

    @Test
    void aBoundInsideAnEnclosureIsDecidedExactly() {
        PrismSystem system = Prism.build(
                "dtmc module m s : [0..2]; [] s=0 -> 1/2 : true + 1/6 : (s'=1) + 1/3 : (s'=2); endmodule", Map.of());
        Settings iterating = Settings.DEFAULT.withAlgorithm(Algorithm.VALUE_ITERATION);
        assertThat(Prism.text(Prism.result(system, "P=? [ F s=1 ]", iterating))).startsWith("[");
        assertThat(Prism.text(Prism.result(system, "P>=1/3 [ F s=1 ] & !P>1/3 [ F s=1 ]", iterating)))
                .isEqualTo("true");
        assertThat(Prism.text(Prism.result(system, "P=? [ F s=1 ] - 1/3", iterating)))
                .isEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " @ ", quoteCharacter = '`', textBlock = """
            module m x : [0..1] [] true -> true; endmodule @ 21 @ expected ';', but found '['
            module m x : [0..1]; [] y=0 -> true; endmodule @ 25 @ 'y' is not defined
            module m x : [0..1]; [] x -> true; endmodule @ 25 @ expected a Boolean, but this is an integer
            module m x : [0..1]; [] true -> (x'=x/1); endmodule @ 38 @ expected an integer, but this is a double
            module m x : [0..1]; [] true -> (x'=x+1); endmodule @ 34 @ 'x' would be 2, outside its range 0..1, in state (x=1)
            module m x : [0..1]; [] true -> 1/x : true; endmodule @ 34 @ division by zero, in state (x=0)
            module m [] true -> 0.3333 : true + 0.6666 : true; endmodule @ 10 @ sum to 9999/10000, not 1 (write exact
            module m [] true -> 2 : true + -1 : true; endmodule @ 32 @ the probability -1 is negative
            const N; module m x : [0..N]; endmodule @ 7 @ the constant N needs a value
            const a = b; const b = a; module m endmodule @ 24 @ 'a' is defined by itself
            module m x : [1..0]; endmodule @ 10 @ the range 1..0 is empty
            module m x : [0..1]; y : [0..x]; endmodule @ 30 @ this must be constant
            module m x : bool; endmodule module n = m [y=z] endmodule @ 37 @ 'x' must be renamed
            module m x : bool; endmodule module n [] x -> (x'=x); endmodule @ 48 @ only the module 'm' can update 'x'
            global g : bool; module m [a] true -> (g'=true); endmodule module n = m [b=c] endmodule @ 27 @ same global variable
            smg player p [a] endplayer player q [b] endplayer module m [a] true -> true; [b] true -> true; endmodule @ 78 @ not turn-based
            smg module m [a] true -> true; [b] true -> true; endmodule @ 14 @ no player owns
            module m x : bool; endmodule init x & !x endinit @ 37 @ no state satisfies
            module m § endmodule @ 10 @ unexpected character '§'
            """)
    void aFaultInAModelIsLocated(String model, int column, String message) {
        PrismException fault = catchThrowableOfType(PrismException.class, () -> Prism.build(model, Map.of()));
        assertThat(fault).hasMessageContaining(message);
        assertThat(fault.column()).isEqualTo(column);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " @ ", quoteCharacter = '`', textBlock = """
            P=? [ F "goal" ] @ write Pmin=? or Pmax=?
            Pmax=? [ F "gaol" ] @ there is no label "gaol"
            R{"cost"}max=? [ C ] @ no rewards "cost"
            <<3>> Pmax=? [ F true ] @ there is no player '3'
            F "goal" @ belongs inside P
            P>=2 [ F "goal" ] @ between 0 and 1
            Pmax=? [ F<=s "goal" ] @ must be constant
            Pmax=? [ F "goal" ] ] @ expected ';'
            "a": "a" @ defined by itself
            filter(state, s) @ needs one state, but 4 satisfy
            """)
    void aFaultInAPropertyIsNamed(String property, String message) {
        PrismException fault = catchThrowableOfType(PrismException.class, () -> answer(MDP, property));
        assertThat(fault).hasMessageContaining(message);
        assertThat(fault.source()).isEqualTo("properties");
    }

    @Test
    void whatIsNotSupportedIsNamed() {
        Map.of(
                        "<<1>> (P>=0.5 [ F s=1 ] & P>=0.5 [ F s=2 ])", "multi-objective",
                        "E [ F s=1 ]", "quantifiers E and A",
                        "Rmax=? [ F0 s=1 ]", "F0",
                        "Rmax=? [ X s=1 ]", "co-safe",
                        "Pmax=? [ F G (s=1 => F<=151 s=2 | F s=0) ]", "at most 150 steps")
                .forEach((property, name) -> assertThatThrownBy(() -> answer(MDP, property))
                        .isInstanceOf(NotSolvedException.class)
                        .hasMessageContaining(name));
        assertThatThrownBy(() -> PrismModel.parse("", "ctmc")).hasMessageContaining("continuous-time");
        assertThatThrownBy(() -> PrismModel.parse("", "tptg"))
                .hasMessageContainingAll("(tptg)", "the two players race");
        assertThatThrownBy(() -> PrismModel.parse("", MDP + "system m endsystem"))
                .hasMessageContaining("endsystem");
    }

    private static String chain(String first, String link, int length) {
        StringBuilder text = new StringBuilder(first);
        for (int i = 0; i < length; i++) {
            text.append(link.replace("NEXT", "f" + (i + 1)).replace("LAST", "f" + i));
        }
        return text.toString();
    }

    @Test
    void aFormulaThatIsUsedTwiceIsNotEvaluatedTwice() {
        String coin = "dtmc module m x : [0..2]; [] x=0 -> 1/3 : (x'=1) + 2/3 : (x'=2); endmodule ";
        String integers = chain("formula f0 = x;", "formula NEXT = LAST + LAST;", 60);
        assertThat(answer(coin + integers, "P=? [ F f60 = pow(2, 60) ]")).isEqualTo("1/3");
        String numbers = chain("formula f0 = x / 2;", "formula NEXT = (LAST + LAST) / 2;", 60);
        assertThat(answer(coin + numbers, "P=? [ F f60 = 1 ]")).isEqualTo("2/3");
        String labels = chain("label \"f0\" = x=1;", "label \"NEXT\" = \"LAST\" & \"LAST\";", 60);
        assertThat(answer(coin, labels + "P=? [ F \"f60\" ]")).isEqualTo("1/3");
    }

    @Test
    void whatAShortTextBlowsUpToIsRefused() {
        String link = "formula NEXT = LAST + 0.5;";
        assertThat(answer(MDP + chain("formula f0 = s - s;", link, 900), "f900"))
                .isEqualTo("450");
        assertThatThrownBy(() -> answer(MDP + chain("formula f0 = s;", link, 30_000), "f30000"))
                .hasMessageContaining("nested");
        String squares = chain("const double f0 = 2;", "const double NEXT = LAST * LAST;", 40);
        assertThatThrownBy(() -> answer(MDP + squares, "f40 > 0")).hasMessageContaining("too many digits");
        assertThatThrownBy(() -> answer(MDP, "Pmax=? [ (F s=0)" + " <=> (F s=1)".repeat(40) + " ]"))
                .isInstanceOf(NotSolvedException.class)
                .hasMessageContaining("100,000 parts");
        assertThat(answer(MDP, "pow(0.9, 250000) > 0 & pow(-2/3, -3) = -27/8")).isEqualTo("true");
    }

    @Test
    void longChainsAreFineAndDeepNestingIsAnError() {
        assertThat(answer(MDP, "0" + " + 1".repeat(20_000) + " = 20000" + " & true".repeat(20_000)))
                .isEqualTo("true");
        assertThatThrownBy(() -> answer(MDP, "(".repeat(20_000)))
                .isInstanceOf(PrismException.class)
                .hasMessageContaining("nested");
    }
}
