<?php
// Signs in as Laravel does, and lists roles as spatie/laravel-permission does: SCHEMA EMAIL PASSWORD.

[, $schema, $email, $password] = $argv;
$db = new PDO('pgsql:');
$db->exec("SET search_path = \"$schema\"");
$users = $db->prepare('SELECT id, password FROM users WHERE email = ?');
$users->execute([$email]);
['id' => $id, 'password' => $hash] = $users->fetch();

if ($hash !== '' && password_get_info($hash)['algoName'] !== 'bcrypt') {
    throw new RuntimeException('Laravel raises an error on a hash that PHP does not know as bcrypt.');
}
$roles = $db->prepare("SELECT name FROM roles JOIN model_has_roles ON role_id = id
    WHERE model_id = ? AND model_type = ? AND guard_name = 'web' ORDER BY name");
$roles->execute([$id, 'App\Models\User']);
echo password_verify($password, $hash) ? implode(',', $roles->fetchAll(PDO::FETCH_COLUMN)) : 'refused';
