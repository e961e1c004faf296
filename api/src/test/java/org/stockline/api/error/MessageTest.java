package org.stockline.api.error;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.stockline.api.text.Hint;

class MessageTest {
    private static final Setting ORDER = Setting.of("dateOrder", "dmy", "mdy", "ymd");
    private final InvalidInputException ambiguous =
            new InvalidInputException("date", Message.of("is ambiguous. ", Message.of("Give ", ORDER), "."));

    @Test
    void theCallerWordsEachSetting() {
        assertEquals("date is ambiguous. Give the setting \"dateOrder\" (dmy, mdy or ymd).", ambiguous.getMessage());
        assertEquals(
                "date is ambiguous. Give <dateOrder>.",
                ambiguous.message().text(setting -> "<" + setting.name() + ">"));
    }

    @Test
    void aRefusedSettingIsThePath() {
        InvalidInputException refusal =
                InvalidInputException.ofSetting(InvalidInputException.Reason.BAD_VALUE, "holdout", "is ", 0, ".");
        assertEquals("holdout is 0.", refusal.getMessage());
        assertEquals("N is 0.", refusal.message().text(setting -> "N"));
    }

    @Test
    void settingsSurviveAnOuterPathAndSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(ambiguous.under("sales"));
        }
        InvalidInputException copy = (InvalidInputException)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals("sales.date", copy.path());
        assertEquals(List.of(ORDER), copy.message().settings());
    }

    @Test
    void aWordingHearsWhichWordsAreAHint() {
        Setting blanks = Setting.of("blanks", "zero");
        Message message = Message.of("Line 2: ", Message.of("a blank.", new Hint(Message.of(" Give ", blanks, "."))));
        List<String> hints = new ArrayList<>();
        class Form implements Function<Setting, String>, Hint.Listener {
            @Override
            public String apply(Setting setting) {
                return setting.name();
            }

            @Override
            public void worded(String hint) {
                hints.add(hint);
            }
        }

        assertEquals("Line 2: a blank. Give blanks.", message.text(new Form()));
        assertEquals(List.of(" Give blanks."), hints);
        assertEquals(List.of(blanks), message.settings());
    }
}
