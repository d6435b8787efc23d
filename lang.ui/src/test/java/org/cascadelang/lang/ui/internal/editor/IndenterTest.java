package org.cascadelang.lang.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentCommand;
import org.junit.jupiter.api.Test;

class IndenterTest {
    /** Types at the bar, and returns the text with a bar at the cursor. A backspace deletes. */
    private static String typed(String start, String keys) throws BadLocationException {
        Document text = new Document(start.replace("|", ""));
        int cursor = start.indexOf('|');
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            DocumentCommand command = new DocumentCommand() {};
            command.length = key == '\b' ? 1 : 0;
            command.offset = cursor - command.length;
            command.text = key == '\b' ? "" : String.valueOf(key);
            command.caretOffset = -1;
            new Indenter().customizeDocumentCommand(text, command);
            text.replace(command.offset, command.length, command.text);
            cursor = command.caretOffset >= 0 ? command.caretOffset : command.offset + command.text.length();
        }
        return new StringBuilder(text.get()).insert(cursor, '|').toString();
    }

    @Test
    void bracketsAndQuotesCloseThemselves() throws BadLocationException {
        assertThat(typed("A = |", "load(\"a")).isEqualTo("A = load(\"a|\")");
        assertThat(typed("A = |", "[(\b")).isEqualTo("A = [|]");
        assertThat(typed("design |\n", "{\n")).isEqualTo("design {\n    |\n}\n");
    }

    @Test
    void typingTheClosersTooGivesNoSecondOnes() throws BadLocationException {
        assertThat(typed("|", "A = [f(\"a(\") 2]")).isEqualTo("A = [f(\"a(\") 2]|");
        assertThat(typed("|\n", "for i in r {\nsubsystem s {\nA = 1\n}\n}"))
                .isEqualTo("for i in r {\n    subsystem s {\n        A = 1\n    }\n}|\n");
    }

    @Test
    void nothingIsAddedInACommentBeforeAWordOrWhereTheCloserIsThere() throws BadLocationException {
        assertThat(typed("// a |", "(")).isEqualTo("// a (|");
        assertThat(typed("A = |x", "(")).isEqualTo("A = (|x");
        assertThat(typed("A = | 1 2]", "[")).isEqualTo("A = [| 1 2]");
        assertThat(typed("A = f(g(1|)", ")")).isEqualTo("A = f(g(1)|)");
    }
}
