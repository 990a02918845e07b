//! The stream of samples that a sound device plays.
//!
//! rodio's own stream cannot be paused, and it mixes each channel apart although every sound of ours has only one.

use std::num::NonZero;

use rodio::cpal::traits::DeviceTrait as _;
use rodio::cpal::{self, BufferSize, FromSample, SampleFormat, SizedSample, StreamConfig, SupportedStreamConfig};
use rodio::mixer::{Mixer, MixerSource, mixer};

/// A buffer of about 20 ms. With the usual two buffers of 50 ms, a buzzer would start late.
const BUFFER_FRAMES: u32 = 1024;

/// The sound goes to the front pair of speakers, however many there are.
const SOUNDING_CHANNELS: usize = 2;

/// Opens a stream in the first format that the device accepts. It plays whatever is added to the mixer.
pub fn open(
    device: &cpal::Device,
    on_error: &(impl FnMut(cpal::Error) + Clone + Send + 'static),
) -> Option<(cpal::Stream, Mixer)> {
    let open_as = |format: SupportedStreamConfig| {
        let sizes = [BufferSize::Fixed(BUFFER_FRAMES), BufferSize::Default];
        sizes.into_iter().find_map(|buffer_size| {
            let config = StreamConfig { buffer_size, ..format.config() };
            let open = match format.sample_format() {
                SampleFormat::F32 => open_with::<f32, _>,
                SampleFormat::F64 => open_with::<f64, _>,
                SampleFormat::I16 => open_with::<i16, _>,
                SampleFormat::I24 => open_with::<cpal::I24, _>,
                SampleFormat::I32 => open_with::<i32, _>,
                SampleFormat::U8 => open_with::<u8, _>,
                SampleFormat::U16 => open_with::<u16, _>,
                _ => return None,
            };
            open(device, config, on_error.clone())
        })
    };
    open_as(device.default_output_config().ok()?)
        .or_else(|| rodio::stream::supported_output_configs(device).ok()?.find_map(open_as))
}

fn open_with<Sample: SizedSample + FromSample<f32>, OnError: FnMut(cpal::Error) + Send + 'static>(
    device: &cpal::Device,
    config: StreamConfig,
    on_error: OnError,
) -> Option<(cpal::Stream, Mixer)> {
    let (mixer, mut mixed) = mixer(NonZero::<u16>::MIN, NonZero::new(config.sample_rate)?);
    let channels = NonZero::new(usize::from(config.channels))?;
    let on_need = move |buffer: &mut [Sample], _: &_| fill(buffer, channels, &mut mixed);
    Some((device.build_output_stream(config, on_need, on_error, None).ok()?, mixer))
}

fn fill<Sample: SizedSample + FromSample<f32>>(
    buffer: &mut [Sample],
    channels: NonZero<usize>,
    mixed: &mut MixerSource,
) {
    buffer.fill(Sample::EQUILIBRIUM);
    for (frame, sample) in buffer.chunks_mut(channels.get()).zip(mixed) {
        frame.iter_mut().take(SOUNDING_CHANNELS).for_each(|channel| *channel = Sample::from_sample(sample));
    }
}

#[cfg(test)]
mod tests {
    use rodio::buffer::SamplesBuffer;

    use super::*;

    #[test]
    fn a_sound_goes_whole_to_the_front_pair_of_speakers_across_buffers_and_after_a_silence() {
        let (one, rate, channels) = (NonZero::<u16>::MIN, NonZero::new(8000).unwrap(), NonZero::new(3).unwrap());
        let (mixer, mut mixed) = mixer(one, rate);
        let mut next_buffer = || {
            let mut buffer = [9.0_f32; 6];
            fill(&mut buffer, channels, &mut mixed);
            buffer
        };
        assert_eq!(next_buffer(), [0.0; 6]);
        mixer.add(SamplesBuffer::new(one, rate, vec![0.1, 0.2, 0.3]));
        assert_eq!(next_buffer(), [0.1, 0.1, 0.0, 0.2, 0.2, 0.0]);
        assert_eq!(next_buffer(), [0.3, 0.3, 0.0, 0.0, 0.0, 0.0]);
    }
}
