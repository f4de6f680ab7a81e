import { cookies } from "next/headers";

export default async function WelcomePage() {
  return <output>{(await cookies()).get("user")?.value}</output>;
}
