// The smallest Go and Rust programs whose libraries ask something of the image.
import { addCases, prints, project, serves } from './projects.js';

const crate = (dependency, main, files) =>
  project({
    'Cargo.toml': `[package]\nname = "clock"\nversion = "1.0.0"\nedition = "2021"\n[dependencies]\n${dependency}\n`,
    'src/main.rs': main,
    ...files,
  });

addCases({
  'Go with a vendor folder and cgo': {
    project: project({
      'go.mod': 'module clock\ngo 1.26\nrequire example.org/own v1.0.0\n',
      'vendor/modules.txt': '# example.org/own v1.0.0\n## explicit\nexample.org/own\n',
      'vendor/example.org/own/own.go': 'package own\nconst Word = "hello"\n',
      'main.go': `package main\nimport ("fmt"; "example.org/own")\n// static int seven() { return 7; }\nimport "C"
func main() { fmt.Println(own.Word, C.seven()) }\n`,
    }),
    check: prints('hello 7'),
  },
  'Rust with a C library': {
    project: crate('pq-sys = "0.7"', 'fn main() { println!("{}", unsafe { pq_sys::PQlibVersion() } > 0); }'),
    check: prints('true'),
  },
  Rocket: {
    project: crate(
      'rocket = "0.5"',
      `use rocket::fs::FileServer;
      #[rocket::get("/")]
      fn home(config: &rocket::Config) -> String { format!("{} workers", config.workers) }
      #[rocket::launch]
      fn server() -> _ { rocket::build().mount("/", rocket::routes![home]).mount("/files", FileServer::from("static")) }`,
      {
        'Rocket.toml': '[default]\naddress = "127.0.0.1"\nport = 8001\nworkers = 3\n',
        'static/note.txt': 'public',
        // Optimizing Rocket would take most of the time that a build may have.
        '.cargo/config.toml': '[profile.release]\nopt-level = 0\n',
      },
    ),
    check: serves({ '/': '3 workers', '/files/note.txt': 'public' }),
  },
});
