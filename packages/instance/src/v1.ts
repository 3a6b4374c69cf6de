export { instanceId, InstanceIdHasher, type InstanceId } from './v1/instance-id.ts';
