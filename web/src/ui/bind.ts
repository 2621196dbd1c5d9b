/** Gives a field of a form its `value` and `onChange`. */
export type Bind<Values> = <Field extends keyof Values>(
  field: Field,
) => { value: Values[Field]; onChange: (value: Values[Field]) => void };

export function bindTo<Values>(values: Values, setValues: (next: Values) => void): Bind<Values> {
  return (field) => ({
    value: values[field],
    onChange: (value) => {
      setValues({ ...values, [field]: value });
    },
  });
}
