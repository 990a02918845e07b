//! The ways in which the window can be drawn, and the order in which they are tried.

use eframe::glow::HasContext as _;

use crate::basics::message::{Message, message};
use crate::gui::drawing::ReadingBack;

/// The environment variable that names the only renderer to try.
pub const RENDERER_VARIABLE: &str = "PANEL_TRAINER_RENDERER";

/// A way of drawing the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Renderer {
    OpenGl,
    /// Direct3D 12. With no graphics driver, Windows itself supplies it, in software.
    #[cfg(all(feature = "wgpu", windows))]
    Direct3d,
    #[cfg(feature = "wgpu")]
    Vulkan,
    /// Direct3D or Vulkan with no use of the graphics card, for a PC whose driver is there but is broken.
    #[cfg(feature = "wgpu")]
    Software,
}

impl Renderer {
    /// Every renderer that this copy of the program has, best first.
    pub const ALL: &[Self] = &[
        Self::OpenGl,
        #[cfg(all(feature = "wgpu", windows))]
        Self::Direct3d,
        #[cfg(feature = "wgpu")]
        Self::Vulkan,
        #[cfg(feature = "wgpu")]
        Self::Software,
    ];

    /// The renderers to try: all of them, unless the user has named one.
    pub fn wanted() -> Result<Vec<Self>, Message> {
        let Some(name) = std::env::var_os(RENDERER_VARIABLE).filter(|name| !name.is_empty()) else {
            return Ok(Self::ALL.to_vec());
        };
        let named = Self::ALL.iter().find(|renderer| name.eq_ignore_ascii_case(renderer.spelling()));
        named.map(|&renderer| vec![renderer]).ok_or_else(|| {
            let known = Self::ALL.iter().map(|renderer| renderer.spelling()).collect::<Vec<_>>().join(", ");
            let name = name.display().to_string();
            message!("start-unknown-renderer", variable = RENDERER_VARIABLE, name, known)
        })
    }

    /// Its name in the environment variable and in the log.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::OpenGl => "opengl",
            #[cfg(all(feature = "wgpu", windows))]
            Self::Direct3d => "direct3d",
            #[cfg(feature = "wgpu")]
            Self::Vulkan => "vulkan",
            #[cfg(feature = "wgpu")]
            Self::Software => "software",
        }
    }

    pub fn name(self) -> Message {
        match self {
            Self::OpenGl => message!("start-opengl"),
            #[cfg(all(feature = "wgpu", windows))]
            Self::Direct3d => message!("start-direct3d"),
            #[cfg(feature = "wgpu")]
            Self::Vulkan => message!("start-vulkan"),
            #[cfg(feature = "wgpu")]
            Self::Software => message!("start-software"),
        }
    }

    /// The options that make eframe use this renderer.
    pub fn options(self) -> eframe::NativeOptions {
        // Dithering hides the bands in wide gradients. There are none here, and it costs work in every pixel.
        let options = eframe::NativeOptions { dithering: false, ..Default::default() };
        match self {
            Self::OpenGl => eframe::NativeOptions { renderer: eframe::Renderer::Glow, ..options },
            #[cfg(all(feature = "wgpu", windows))]
            Self::Direct3d => with_wgpu(options, wgpu::Backends::DX12, None),
            #[cfg(feature = "wgpu")]
            Self::Vulkan => with_wgpu(options, wgpu::Backends::VULKAN, None),
            #[cfg(feature = "wgpu")]
            Self::Software => {
                // A broken Vulkan driver can crash as soon as it is asked for its adapters, and Windows needs none.
                let backends = if cfg!(windows) { wgpu::Backends::DX12 } else { wgpu::Backends::VULKAN };
                with_wgpu(options, backends, Some(wgpu::DeviceType::Cpu))
            }
        }
    }
}

#[cfg(feature = "wgpu")]
fn with_wgpu(
    mut options: eframe::NativeOptions,
    backends: wgpu::Backends,
    only: Option<wgpu::DeviceType>,
) -> eframe::NativeOptions {
    use std::sync::Arc;

    let mut setup = eframe::egui_wgpu::WgpuSetupCreateNew::without_display_handle();
    setup.instance_descriptor.backends = backends;
    setup.power_preference = wgpu::PowerPreference::LowPower;
    // wgpu's default limits are more than an old adapter has, and far more than this program needs.
    setup.device_descriptor = Arc::new(|adapter| wgpu::DeviceDescriptor {
        required_limits: adapter.limits(),
        memory_hints: wgpu::MemoryHints::MemoryUsage,
        ..Default::default()
    });
    if let Some(device_type) = only {
        setup.native_adapter_selector = Some(Arc::new(move |adapters, _| {
            let found = adapters.iter().find(|adapter| adapter.get_info().device_type == device_type);
            // Not for users: this goes to the log.
            found.cloned().ok_or_else(|| format!("there is no {device_type:?} adapter"))
        }));
    }
    (options.renderer, options.wgpu_options.wgpu_setup) = (eframe::Renderer::Wgpu, setup.into());
    options
}

/// Logs the driver that the window has been given, and returns whether its frames can be read back.
pub fn examine_driver(window: &eframe::CreationContext<'_>) -> ReadingBack {
    #[cfg(feature = "wgpu")]
    if let Some(state) = &window.wgpu_render_state {
        log::info!("the adapter is {}", eframe::egui_wgpu::adapter_info_summary(&state.adapter.get_info()));
        return ReadingBack::Reliable;
    }
    let Some(version) = window.gl.as_ref().map(|gl| gl.version()) else { return ReadingBack::Doubtful };
    log::info!("the driver is OpenGL {}.{} {}", version.major, version.minor, version.vendor_info);
    // Software OpenGL is Mesa's. The drivers of card makers are fast enough to paint every frame whole.
    // Not for users: the name that the driver gives itself.
    if version.vendor_info.contains("Mesa") { ReadingBack::Reliable } else { ReadingBack::Doubtful }
}
