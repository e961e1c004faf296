package org.stockline.tables.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.source.TemporaryFiles;

/** The outputs of one run, which are replaced all together or not at all. Closing discards what was not committed. */
public final class OutputFiles implements Closeable {

    private final List<Path> inputs;
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();
    private final Deque<Closeable> open = new ArrayDeque<>();

    /** Starts with no file; none may be one of the {@code inputs}. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = inputs;
    }

    /** Starts a file, so that a bad name is refused before the work, and returns its stream. */
    public OutputStream add(Path target) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
                throw new InvalidInputException(
                        target.toString(), "is also an input, and would be overwritten. Choose another name.");
            }
        }
        Draft draft = new Draft(target);
        open.push(draft::discard);
        if (drafts.values().stream().anyMatch(draft::hasSameTarget)) {
            throw new InvalidInputException(target.toString(), "is named for two outputs. Give each its own name.");
        }
        drafts.put(target, draft);
        return draft;
    }

    /** Returns the stream of a file that was added. */
    public OutputStream out(Path target) {
        return Objects.requireNonNull(drafts.get(target));
    }

    /** Closes a writer along with these files. */
    public <T extends Closeable> T closeLater(T resource) {
        open.push(resource);
        return resource;
    }

    /** Puts all files in place; or, if one fails, names it and puts the old ones back. */
    public void commit() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.close();
        }
        // Ctrl-C waits for the moves.
        TemporaryFiles.delayingExit(this::replaceAll);
    }

    private void replaceAll() throws IOException {
        Deque<Draft> begun = new ArrayDeque<>();
        try {
            for (Draft draft : drafts.values()) {
                begun.push(draft);
                draft.replaceTarget(begun.size() < drafts.size());
            }
        } catch (IOException failure) {
            StringBuilder left = new StringBuilder();
            begun.forEach(draft -> left.append(draft.rollBack()));
            throw begun.element().failed(failure, left.toString());
        }
        begun.forEach(Draft::deleteBackup);
    }

    @Override
    public void close() throws IOException {
        if (!open.isEmpty()) {
            try {
                open.pop().close();
            } finally {
                close();
            }
        }
    }
}
