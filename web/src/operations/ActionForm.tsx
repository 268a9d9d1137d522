import { Text, TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";
import { fieldError, unwrap, type Reply } from "../api/problem";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { Form, type FieldReader } from "../components/Form";
import type { DrawerForm } from "../components/FormDrawer";

export type Action<Result = unknown> = {
  /** What will happen, and who will hear of it. */
  about: string;
  button: string;
  danger?: boolean;
  inputs?: (TextInputProps & { name: string })[];
  /** False for an action that neither destroys anything nor gives access. */
  needsReason?: boolean;
  send: (body: { reason: string }, field: FieldReader) => Promise<Reply<Result>>;
  outcome: string | ((result: Result) => string);
  /** Called first, by an action after which its page has nothing to show. */
  leave?: () => void;
};

/** The drawer of one of the console's actions. */
export function actionForm<Result>(action: Action<Result>): DrawerForm {
  return (close) => <ActionForm {...action} close={close} />;
}

function ActionForm<Result>(props: Action<Result> & { close: (outcome?: string) => void }): ReactElement {
  const { about, button, danger, inputs = [], needsReason = true, send, outcome, leave, close } = props;
  const mutation = useRefetchingMutation(
    async (field: FieldReader) => {
      const result = await unwrap(send({ reason: field("reason") }, field));
      leave?.();
      return result;
    },
    (result) => close(typeof outcome === "string" ? outcome : outcome(result)),
  );
  const reason = {
    name: "reason",
    label: needsReason ? "Reason" : "Note (optional)",
    description: "For the operators’ log. The association does not see it.",
    required: needsReason,
  };
  const all = [...inputs, reason];
  return (
    <Form action={button} mutation={mutation} cancel={close} danger={danger} fields={all.map(({ name }) => name)}>
      <Text>{about}</Text>
      {all.map((input) => (
        <TextInput
          key={input.name}
          required
          withAsterisk={false}
          autoComplete="off"
          error={fieldError(mutation.error, input.name)}
          {...input}
        />
      ))}
    </Form>
  );
}
