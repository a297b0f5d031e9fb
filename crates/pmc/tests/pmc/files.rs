use std::fs;
use std::path::PathBuf;

use semlab_core::{Input, Io, Run};
use tempfile::TempDir;

use crate::{LIMITS, load, printed};

/// A folder that holds `granted/poem.txt` and `secret.txt`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::create_dir(folder.path("granted")).unwrap();
        fs::write(folder.path("granted/poem.txt"), "one two\ntwo\n").unwrap();
        fs::write(folder.path("secret.txt"), "secret").unwrap();
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Starts a program whose argument is the path of `name`.
    fn start(&self, text: &str, name: &str) -> Run {
        let io = Io::captured(Input::default()).allowing([self.path("granted")]);
        load(text).start(&[self.path(name).display().to_string()], io, LIMITS)
    }

    /// What `perror` says after `fopen`.
    fn open(&self, name: &str, mode: &str) -> String {
        let text = format!("int main(int argc, char** argv) {{ fopen(argv[1], \"{mode}\"); perror(NULL); }}");
        String::from_utf8_lossy(&self.start(&text, name).finish().stderr).trim().into()
    }
}

#[test]
fn a_granted_file_is_read() {
    let word_count = include_str!("../../../../corpus/pmc/word-count.c");
    assert_eq!(printed(Folder::new().start(word_count, "granted/poem.txt").finish()), "2 3 12\n   2 two\n   1 one\n");
}

#[test]
fn each_mode_reads_and_writes_as_in_c() {
    let text = r#"int main(int argc, char** argv) {
        char* line = malloc(16);
        int f = fopen(argv[1], "w");
        fputs("abc", f);
        printf("%d ", fgetc(f));
        fclose(f);
        f = fopen(argv[1], "r+b");
        fputc('X', f);
        printf("%c ", fgetc(f));
        fclose(f);
        f = fopen(argv[1], "a+");
        printf("%c ", fgetc(f));
        fprintf(f, "%d", 42);
        fclose(f);
        f = fopen(argv[1], "r");
        printf("%ld ", fputc('!', f));
        printf("%s ", fgets(line, 16, f));
        printf("%d", feof(f));
    }"#;
    assert_eq!(printed(Folder::new().start(text, "granted/new.txt").finish()), "-1 b X 4294967295 Xbc42 1");
}

#[test]
fn nothing_opens_outside_the_granted_folder() {
    let folder = Folder::new();
    assert_eq!(folder.open("granted/../granted/poem.txt", "r"), "Success");
    assert_eq!(folder.open("granted/absent.txt", "r"), "No such file or directory");
    assert_eq!(folder.open("granted/absent/../../new.txt", "w"), "No such file or directory");
    for name in ["secret.txt", "granted/../secret.txt", "absent.txt", "granted-too.txt"] {
        assert_eq!([folder.open(name, "r"), folder.open(name, "w")], ["Permission denied"; 2], "{name}");
    }
    assert_eq!(fs::read_to_string(folder.path("secret.txt")).unwrap(), "secret");
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn links_are_followed_before_the_check() {
    let folder = Folder::new();
    for (link, target) in [("in", "poem.txt"), ("out", "../secret.txt"), ("up", ".."), ("dangling", "../new.txt")] {
        std::os::unix::fs::symlink(target, folder.path("granted").join(link)).unwrap();
    }
    assert_eq!(folder.open("granted/in", "r"), "Success");
    for name in ["granted/out", "granted/up/secret.txt", "granted/up/new.txt", "granted/dangling"] {
        assert_eq!(folder.open(name, "a"), "Permission denied", "{name}");
    }
    assert!(!folder.path("new.txt").exists());
}

#[test]
fn a_replay_does_not_write_twice() {
    let text = r#"int main(int argc, char** argv) {
        int f = fopen(argv[1], "a+");
        putchar(fgetc(f));
        fputs("three\n", f);
        fclose(f);
    }"#;
    let folder = Folder::new();
    let mut run = folder.start(text, "granted/poem.txt");
    assert_eq!([printed(run.clone().finish()), printed(run.finish())], ["o", "o"]);
    assert_eq!(fs::read_to_string(folder.path("granted/poem.txt")).unwrap(), "one two\ntwo\nthree\n");
}
