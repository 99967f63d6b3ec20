import { useMutation, useQueryClient, type UseMutationResult } from "@tanstack/react-query";
import { api, userPath, type ApiError } from "../lib/api/client";
import { patchUser, userMutation } from "../lib/api/writes";
import { CURRENT_USER_ID, type User, type UserEdit } from "../lib/user";

type Save<Input> = UseMutationResult<User, ApiError, Input>;

/** Saves changed fields of a user, and shows the result wherever that user appears. */
export function useSaveUser(userId: string): Save<UserEdit> {
  return useUserWrite(userId, (edit: UserEdit) => patchUser(userId, edit));
}

/** Saves the signed-in user's avatar, or removes it when given null. */
export function useSaveAvatar(): Save<Blob | null> {
  const path = `${userPath(CURRENT_USER_ID)}/avatar`;
  return useUserWrite(CURRENT_USER_ID, (image: Blob | null) =>
    image ? api<User>(path, "PUT", image) : api<User>(path, "DELETE"),
  );
}

function useUserWrite<Input>(userId: string, write: (input: Input) => Promise<User>): Save<Input> {
  return useMutation(userMutation(useQueryClient(), userId, write));
}
