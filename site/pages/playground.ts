import hljs from 'highlight.js/lib/core';
import javascript from 'highlight.js/lib/languages/javascript';
import $ from 'tugkit';
import { formatCall } from '../playground/call.js';
import { logEvents } from '../playground/event-log.js';
import { renderField } from '../playground/field.js';
import { type PluginName, SUBJECTS } from '../playground/subjects.js';

type Options = Record<string, unknown>;

// The call changes with every option, so it is the one piece of code highlighted in the browser.
hljs.registerLanguage('js', javascript);

const NAMES = Object.keys(SUBJECTS) as PluginName[];
const stage = $('.bench .stage');
const freshStage = stage.html();

/** For each plugin, the options that differ from its defaults. */
const chosen = {} as Record<PluginName, Options>;

const shownPlugin = (): PluginName => $('[name=plugin]:checked').val() as PluginName;

/** The slider's track takes the shape of its axis and shows the parts in use. A range has two of some. */
function dressSlider({ axis = 'x', handle = '', fill = '', range }: Options): void {
  $('.track').attr({ 'data-axis': `${axis}`, 'data-handle': `${handle}`, 'data-fill': `${fill}` });
  if (!range) {
    $('.second').remove();
  } else if (!$('.second').length) {
    $('.track').append('<div class="handle second"></div><div class="spare second"></div>');
    $('.slider-bench').append(
      '<label class="second">.amount <input class="amount" size="12"></label>',
    );
  }
}

function apply(name: PluginName, changes: Options): void {
  if (name === 'slider') dressSlider(chosen.slider);
  const elements: Record<PluginName, (options: Options) => unknown> = $(SUBJECTS[name].selector);
  elements[name](changes);
}

/** Gives whether the plugin has taken the changes. Some options cannot go together. */
function choose(name: PluginName, changes: Options): boolean {
  const before = chosen[name];
  const defaults: Options = { ...$.fn[name].defaults };
  const all = Object.entries({ ...before, ...changes });
  chosen[name] = Object.fromEntries(all.filter(([option, value]) => value !== defaults[option]));
  try {
    apply(name, changes);
    $('.refusal').empty();
    return true;
  } catch (error) {
    chosen[name] = before;
    apply(name, {});
    $('.refusal').text((error as Error).message);
    return false;
  }
}

function showCall(): void {
  const name = shownPlugin();
  const call = formatCall(SUBJECTS[name].selector, name, chosen[name]);
  $('.call pre').html(hljs.highlight(call, { language: 'js' }).value);
}

function showPlugin(): void {
  const name = shownPlugin();
  const defaults: Options = { ...$.fn[name].defaults };
  const needs: Record<string, Options | undefined> = SUBJECTS[name].needs ?? {};
  const fields = Object.entries(SUBJECTS[name].controls).map(([option, control]) =>
    renderField(option, control, defaults[option], chosen[name][option], (value) => {
      const others = value !== defaults[option] && needs[option];
      if (choose(name, { ...others, [option]: value }) && !others) {
        showCall();
      } else {
        // Some control no longer shows its option.
        showPlugin();
        $(`.fields [name=${option}]`).trigger('focus');
      }
    }),
  );
  $('.fields')
    .empty()
    .append(...fields);
  $('.to-manual').attr('href', `manual/${name}.html#options`).text(`The options of ${name}`);
  stage.children().prop('hidden', true).filter(`[data-for~=${name}]`).prop('hidden', false);
  showCall();
}

function restart(): void {
  stage.find('*').deinit();
  stage.html(freshStage);
  $('.partner').sortable({ group: 'both', keyboard: true });
  $('.tile').draggable({ containment: 'parent' }).resizable();
  $('.refusal').empty();
  for (const name of NAMES) {
    chosen[name] = { ...SUBJECTS[name].initial };
    apply(name, chosen[name]);
  }
  showPlugin();
}

// The manual links to each plugin by its name.
for (const name of NAMES) {
  if (location.hash === `#${name}`) $(`#${name}`).prop('checked', true);
}
$('[name=plugin]').on('change', showPlugin);
$('.restart').on('click', restart);
restart();
logEvents(stage);
