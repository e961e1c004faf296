package org.stockline.tables.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.source.TemporaryFiles;

/** One output, which is written beside its target and then renamed. Every failure names the target. */
final class Draft extends OutputStream {
    private final Path name;
    private final Path target;
    private final Path draft;
    private final Path backup;
    private final OutputStream out;
    private boolean backedUp;
    private boolean inPlace;

    Draft(Path name) throws IOException {
        this.name = name;
        if (Files.exists(name) && !Files.isRegularFile(name)) {
            throw new InvalidInputException(name.toString(), "is a folder or a device. Name a file to write.");
        }
        Path absolute = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
        Path folder = Objects.requireNonNull(absolute.getParent());
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(folder.toString(), null, name + " cannot be written");
        }
        String stem =
                ".stockline-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        this.target = folder.toRealPath().resolve(absolute.getFileName());
        this.draft = folder.resolve(stem + ".part");
        this.backup = folder.resolve(stem + ".old");
        try {
            this.out = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16);
        } catch (AccessDeniedException denied) {
            throw new AccessDeniedException(folder.toString(), null, name + " cannot be written");
        } catch (IOException failure) {
            throw failed(failure, "");
        }
        TemporaryFiles.watch(draft);
        copyAccess();
    }

    /** Gives the draft, while it is still empty, the permissions and the group of the file that it will replace. */
    private void copyAccess() {
        if (!Files.exists(target)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(draft, AclFileAttributeView.class);
        try {
            if (posix != null) {
                PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
                posix.setPermissions(old.permissions());
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } else if (acl != null) {
                acl.setAcl(Files.getFileAttributeView(target, AclFileAttributeView.class)
                        .getAcl());
            }
        } catch (IOException | UnsupportedOperationException notAllowed) {
            // Only a superuser may give a file away, and some file systems have no permissions to keep.
        }
    }

    boolean hasSameTarget(Draft other) {
        return target.equals(other.target);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            throw failed(failure, "");
        }
    }

    /** Ends the writing, which is where a full disk may show. */
    @Override
    public void close() throws IOException {
        try {
            out.close();
        } catch (IOException failure) {
            throw failed(failure, "");
        }
    }

    /** Puts the draft in place; the old file is first moved aside if a later failure may need it back. */
    void replaceTarget(boolean keepOld) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (keepOld && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            move(target, backup);
            backedUp = true;
        }
        move(draft, target);
        inPlace = true;
    }

    private static void move(Path from, Path to) throws IOException {
        try {
            // A zip replaces a file only when asked to.
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException plainOnly) {
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Undoes {@link #replaceTarget}, and returns what the user must be told if that fails too. */
    String rollBack() {
        try {
            if (backedUp) {
                move(backup, target);
            } else if (inPlace) {
                Files.delete(target);
            }
            return "";
        } catch (IOException stuck) {
            return backedUp
                    ? "; the old " + name + " is now " + backup
                    : "; " + name + " is new, and could not be removed";
        }
    }

    void deleteBackup() {
        try {
            Files.deleteIfExists(backup);
        } catch (IOException stuck) {
            // All outputs are in place, so the run has not failed.
            TemporaryFiles.watch(backup);
        }
    }

    /** Returns the failure under the name that the user gave, who knows nothing of drafts. */
    IOException failed(IOException cause, String notRolledBack) {
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        String outcome = notRolledBack.isEmpty() ? "; no output was replaced" : notRolledBack;
        IOException failure = cause instanceof AccessDeniedException
                ? new AccessDeniedException(name.toString(), null, "It was not written" + outcome)
                : new FileSystemException(
                        name.toString(), null, Objects.requireNonNullElse(reason, "its folder has changed") + outcome);
        failure.initCause(cause);
        return failure;
    }

    /** Discards what was written, unless it is in place. */
    void discard() throws IOException {
        try {
            out.close();
        } finally {
            TemporaryFiles.delete(draft);
        }
    }
}
