// Its styles are in FieldGroup.css.
import React, { useId, useState } from 'react';
import { useOnBlur } from 'react-onoutside';

const toPrice = (text) => (/^\d+([.,]\d\d?)?$/.test(text.trim()) ? Number(text.replace(',', '.')) : NaN);

function check(range) {
  const invalid = ['from', 'to'].filter((name) => Number.isNaN(toPrice(range[name])));
  if (invalid.length) return { invalid, message: 'Enter prices like 5 or 7.50.' };
  if (toPrice(range.from) > toPrice(range.to))
    return { invalid: ['from', 'to'], message: 'Put the lower price first.' };
  return { invalid, message: 'The range is valid.' };
}

export default function FieldGroup() {
  const [isEditing, setIsEditing] = useState(false);
  const [range, setRange] = useState({ from: '', to: '' });
  const [result, setResult] = useState(null);
  const messageId = useId();
  const ref = useOnBlur({
    enabled: isEditing,
    listenEsc: false,
    outsideClickIgnoreClass: [], // Also validate when focus moves to an element with the ignore class.
    onBlur() {
      setIsEditing(false);
      setResult(check(range));
    },
  });

  function edit({ target: { name, value } }) {
    setRange({ ...range, [name]: value });
    setResult(null);
    setIsEditing(true); // After a click outside, focus may still be in the field.
  }

  const field = (name, label) => (
    <label>
      {label}
      <input
        name={name}
        inputMode="decimal"
        autoComplete="off"
        value={range[name]}
        aria-invalid={result?.invalid.includes(name)}
        aria-describedby={messageId}
        onChange={edit}
      />
    </label>
  );

  return (
    <fieldset ref={ref} className="price-range" onFocus={() => setIsEditing(true)}>
      <legend>Price range</legend>
      {field('from', 'From')}
      {field('to', 'To')}
      <p id={messageId} role="status">
        {result?.message}
      </p>
    </fieldset>
  );
}
