import type { Cash } from 'cash-dom';
import $ from 'tugkit';
import { formatValue } from './call.js';
import type { Control, Range } from './subjects.js';

type OnChange = (value: unknown) => void;

function checkbox(value: unknown, onChange: OnChange): Cash {
  const input = $('<input type="checkbox">').prop('checked', value);
  return input.on('change', () => onChange(input.prop('checked')));
}

function menu(values: unknown[], value: unknown, onChange: OnChange): Cash {
  const select = $('<select>');
  for (const each of values) $('<option>').text(formatValue(each)).appendTo(select);
  return select
    .val(formatValue(value))
    .on('change', () => onChange(values[select.prop('selectedIndex')]));
}

function range(limits: Range, value: unknown, onChange: OnChange): Cash {
  const input = $('<input type="range">')
    .prop({ ...limits })
    .val(`${value}`);
  const readOut = $('<b aria-hidden="true">').text(`${value}`);
  input.on('input', () => {
    readOut.text(`${input.val()}`);
    onChange(Number(input.val()));
  });
  return $('<span class="range">').append(input, readOut);
}

export function renderField(
  name: string,
  control: Control,
  byDefault: unknown,
  chosen: unknown,
  onChange: OnChange,
): Cash {
  const value = chosen ?? byDefault;
  const label = $('<label class="field">').append($('<span>').text(name));
  if (control === 'switch') label.addClass('switch').prepend(checkbox(value, onChange));
  else if (Array.isArray(control)) label.append(menu([byDefault, ...control], value, onChange));
  else label.append(range(control, value, onChange));
  label.find('input, select').attr('name', name);
  return label;
}
