package org.stockline.planning.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoTest {
    private static List<String> computed(Memo<String> memo, String... inputs) {
        List<String> computed = new ArrayList<>();
        for (String input : inputs) {
            assertEquals(input + "!", memo.get(input, () -> {
                computed.add(input);
                return input + "!";
            }));
        }
        return computed;
    }

    @Test
    void twoInputsThatTakeTurnsAreEachComputedOnce() {
        assertEquals(List.of("a", "b", "c", "a"), computed(Memo.ofTwo(), "a", "b", "a", "b", "c", "b", "a"));
        assertEquals(List.of("a", "b", "a"), computed(new Memo<>(), "a", "a", "b", "a"));
    }
}
