import $ from 'tugkit';

type Place = { left: number; top: number };
type Sample = Place & { time: number; speed: number; thrown: boolean };

const MEMORY = 5000;
let samples: Sample[] = [];

export function clearPlot() {
  samples = [];
}

export function plotMove(place: Place, thrown: boolean) {
  // The frame's time, so that there is one sample a frame.
  const time = Number(document.timeline.currentTime);
  const last = samples.at(-1) ?? { ...place, time: time - 16 };
  if (time - last.time < 4) return;
  const way = Math.hypot(place.left - last.left, place.top - last.top);
  const speed = way / (time - last.time);
  samples = samples.filter((sample) => time - sample.time < MEMORY);
  samples.push({ ...place, time, speed, thrown });
  draw(samples[0]?.time ?? time, time);
}

/** A median of three hides the short step of a frame with a bounce. */
function smoothed(sample: Sample, index: number): Sample {
  const [, speed = sample.speed] = [-1, 0, 1]
    .map((by) => (samples[index + by] ?? sample).speed)
    .sort((a, b) => a - b);
  return { ...sample, speed };
}

function draw(start: number, end: number) {
  const curve = samples.map(smoothed);
  const span = Math.max(2000, end - start);
  const top = Math.ceil(Math.max(1, ...curve.map((s) => s.speed)));
  const points = curve.map(({ time, speed }) => [
    (time - start) / span,
    1 - speed / top,
  ]);
  const held = curve.filter(({ thrown }) => !thrown).length;
  const release = Math.max(0, held - 1);

  $('.plot .held').attr('points', points.slice(0, held).join(' '));
  $('.plot .thrown').attr('points', points.slice(release).join(' '));
  $('.plot-scale').text(
    `0–${top} px/ms, 0–${(span / 1000).toFixed(1)} s`,
  );
}
