//! Gives the Windows programs their icon, version information and manifest. On other systems it does nothing.

const ICON: &str = "packaging/windows/panel-trainer.ico";
const MANIFEST: &str = "packaging/windows/panel-trainer.manifest";

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed={ICON}");
    println!("cargo::rerun-if-changed={MANIFEST}");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return Ok(());
    }
    // The version comes from Cargo.toml. Windows shows the description as the program's name in "Open with".
    winresource::WindowsResource::new()
        .set_icon(ICON)
        .set_manifest_file(MANIFEST)
        .set("ProductName", "Panel Trainer")
        .set("FileDescription", "Panel Trainer")
        .set("LegalCopyright", "Copyright (c) The Panel Trainer contributors")
        .compile()
}
